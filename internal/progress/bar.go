// Package progress draws a progress bar on a terminal.
package progress

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"
)

const (
	width = 30
	pause = 100 * time.Millisecond // between drawings; a run shorter than this draws nothing
)

// Bar is one line that is redrawn in place.
type Bar struct {
	terminal io.Writer // nil if there is none
	next     time.Time
	drawn    int // characters
}

// On gives a bar that draws on w, if that is a terminal.
func On(w io.Writer) *Bar {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return &Bar{}
	}
	return &Bar{terminal: w, next: time.Now().Add(pause)}
}

// Show tells how far a phase has come.
func (b *Bar) Show(phase string, done, total int) {
	if b.terminal == nil || time.Now().Before(b.next) {
		return
	}
	line := fmt.Sprintf("%-12s[%-*s] %d/%d", phase, width, strings.Repeat("#", width*done/total), done, total)
	fmt.Fprintf(b.terminal, "\r%-*s", b.drawn, line)
	b.drawn, b.next = max(b.drawn, len(line)), time.Now().Add(pause)
}

// Clear leaves the line empty for what is printed next.
func (b *Bar) Clear() {
	if b.drawn > 0 {
		fmt.Fprintf(b.terminal, "\r%*s\r", b.drawn, "")
	}
}
