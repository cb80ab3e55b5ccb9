package notices

import (
	"strings"
	"testing"
)

func TestNoticesFollowWhatIsLinked(t *testing.T) {
	text, err := For("example.com/traffic/cmd/traffic", nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"=== Go ===\n\nCopyright", "=== golang.org/x/text v", "=== github.com/urfave/cli/v3 v", "MIT License", "Bigelow & Holmes"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q", want)
		}
	}
	if strings.Contains(text, "go-rod") {
		t.Error("a module that only tests use has a notice")
	}
	if _, err := licenceFiles(t.TempDir()); err == nil {
		t.Error("a module without a licence was passed")
	}
}
