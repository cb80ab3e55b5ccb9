package judge

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"example.com/traffic/internal/kit/gen"
)

func TestTheLimitFollowsTheMachine(t *testing.T) {
	const contest, raised = 300 * time.Millisecond, 1200 * time.Millisecond
	defer func(measure func() (time.Duration, error)) { reference = measure }(reference)
	for _, c := range []struct {
		follow       bool
		least, work  time.Duration
		machine      time.Duration // the limit that its reference gives
		measurements int
		want         string
	}{
		{true, contest, 0, raised, 0, "accepted: ; "},
		{true, contest, 2 * contest, raised, 1, "accepted: over 0.3 s, so it needed the raised limit; a test ran past 0.3 s"},
		{true, contest, time.Hour, time.Millisecond, 1, "time limit: not close: still running 25% past the limit of 0.3 s; a test"},
		{false, contest, 2 * contest, raised, 0, "time limit: not close"},
		{false, raised, raised + raised/20, raised, 0, "time limit: a near miss: right, but"},
	} {
		measurements, notes := 0, ""
		reference = func() (time.Duration, error) { measurements++; return c.machine / referencesAllowed, nil }
		p, err := NewProgram(t.Context(), []string{os.Args[0], "answer", c.work.String()}, Rules{Time: c.least, FollowMachine: c.follow, Memory: 1 << 30},
			func(format string, args ...any) { notes += fmt.Sprintf(format, args...) })
		must(t, err)
		o, err := (&timer{Program: p, limit: c.least}).judge(t.Context(), gen.Sample())
		must(t, err)
		if got := fmt.Sprintf("%s: %s; %s", o.Verdict, o.Hint, notes); !strings.HasPrefix(got, c.want) || measurements != c.measurements {
			t.Errorf("%+v: %s, after %d measurements", c, got, measurements)
		}
	}
}
