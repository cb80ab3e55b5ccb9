package contest

import "iter"

// records yields the records of a sheet that has just the numbers it needs.
func (s *sheet) records(h header) iter.Seq[record] {
	return func(yield func(record) bool) {
		more := yield(headerRecord)
		for i := 0; more && i < h.weightRows(); i++ {
			more = yield(h.weightRow(i))
		}
		for q, at := 1, headerRecord.size+int(h.weights()); more && at < len(s.values); q++ {
			k := int(s.values[at])
			more = yield(countRecord(q))
			for i := 0; more && i < k; i++ {
				more = yield(terminalRecord(q))
			}
			at += 1 + 3*k
		}
	}
}

// ambiguity refuses a file whose total is right only because one line is too long
// and another too short: every number between them may be out of place.
//
// It cuts the file wherever a line and a record end together. A piece with as many
// lines as records, two or more, is suspect. Any other mix is mere wrapping, and
// where that is common, lines mean nothing.
func (s *sheet) ambiguity(h header) *fault {
	if s.evenlyWrapped() {
		return nil
	}
	var piece []record
	var doubt *fault
	first, line, taken, wrapped := 0, 0, 0, 0
	for r := range s.records(h) {
		piece, taken = append(piece, r), taken+r.size
		for line < len(s.lines) && s.lines[line].first < taken {
			line++
		}
		if line < len(s.lines) && s.lines[line].first > taken || line == len(s.lines) && taken < len(s.values) {
			continue
		}
		switch lines := line - first; {
		case lines == 1 && (len(piece) == 1 || piece[0].kind >= countLine): // a query may share a line
		case lines != len(piece):
			wrapped += max(lines, len(piece))
		case doubt == nil:
			doubt = s.longAndShort(first, piece)
		}
		first, piece = line, piece[:0]
	}
	if wrapped > len(s.lines)/10 {
		return nil
	}
	return doubt
}

func (s *sheet) evenlyWrapped() bool {
	last := len(s.lines) - 1
	for i := range last {
		if s.count(i) != s.count(0) {
			return false
		}
	}
	return s.count(last) <= s.count(0)
}

// longAndShort names the first line of a suspect piece, which never fits its
// record, and the first that errs the other way.
func (s *sheet) longAndShort(first int, piece []record) *fault {
	f := s.misfit(first, piece[0])
	excess := func(i int) int { return s.count(first+i) - piece[i].size }
	other := 1
	for excess(other) == 0 || excess(other) > 0 == (excess(0) > 0) {
		other++
	}
	f.cause += ", and " + piece[other].misfit(s.lineNumber(first+other), s.count(first+other)) +
		", so the numbers between them may be out of place"
	return f
}
