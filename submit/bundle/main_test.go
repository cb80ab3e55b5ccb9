package main

import (
	"bytes"
	"os"
	"testing"
)

// cmd/traffic's tests build the file alone and judge it.
func TestSubmissionIsFresh(t *testing.T) {
	want, err := bundle()
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(target); err != nil || !bytes.Equal(got, want) {
		t.Errorf("submit/main.go is stale; run go generate ./... (%v)", err)
	}
	if len(want) >= 64_000 {
		t.Errorf("it has %d bytes; judges take 64 KB", len(want))
	}
}
