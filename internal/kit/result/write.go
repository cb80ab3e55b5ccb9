// Package result writes and reads the JSON lines that hold colorings and flows.
package result

import (
	"bufio"
	"strconv"

	"example.com/traffic"
)

// Write writes one query's line, with its flow unless that is nil. A line can run
// to gigabytes, so it is written a row at a time; encoding/json would hold it whole.
func Write(w *bufio.Writer, g *traffic.Grid, query int, cut *traffic.Cut) error {
	rows, cols := g.Size()
	text := strconv.AppendInt([]byte(`{"query":`), int64(query), 10)
	text = strconv.AppendInt(append(text, `,"cost":`...), cut.Cost, 10)
	list := func(key string, count int, item func(i int)) {
		text = append(append(text, key...), '[')
		for i := range count {
			if i > 0 {
				text = append(text, ',')
			}
			item(i)
			if len(text) > 4096 {
				_, _ = w.Write(text) // w repeats its first error at the last write
				text = text[:0]
			}
		}
		text = append(text, ']')
	}
	numbers := func(key string, values []int32) {
		list(key, len(values), func(i int) { text = strconv.AppendInt(text, int64(values[i]), 10) })
	}

	list(`,"colors":`, rows, func(r int) {
		text = append(text, '"')
		for _, color := range cut.Colors[r*cols:][:cols] {
			text = append(text, '0'+byte(color))
		}
		text = append(text, '"')
	})
	if flow := cut.Flow; flow != nil {
		list(`,"flow":{"down":`, rows-1, func(r int) { numbers("", flow.Down[r*cols:][:cols]) })
		list(`,"right":`, rows, func(r int) { numbers("", flow.Right[r*(cols-1):][:cols-1]) })
		numbers(`,"terminals":`, flow.Terminals)
		text = append(text, '}')
	}
	_, err := w.Write(append(text, "}\n"...))
	return err
}
