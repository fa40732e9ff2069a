package progress

import (
	"strings"
	"testing"
)

func TestBarIsDrawnAndCleared(t *testing.T) {
	var screen strings.Builder
	bar := Bar{terminal: &screen}
	bar.Show("reading", 1, 3)
	bar.Clear()
	const line = "reading     [##########                    ] 1/3"
	if want := "\r" + line + "\r" + strings.Repeat(" ", len(line)) + "\r"; screen.String() != want {
		t.Errorf("got %q", screen.String())
	}
}

func TestNothingIsDrawnOffATerminal(t *testing.T) {
	var pipe strings.Builder
	bar := On(&pipe)
	bar.Show("reading", 1, 3)
	if bar.Clear(); pipe.Len() > 0 {
		t.Errorf("got %q", pipe.String())
	}
}
