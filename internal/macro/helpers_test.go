package macro

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

// recorder is an assembler that knows only DC, DS, EQU and CSECT in their simplest forms.
type recorder struct {
	statements []*card.Statement
	symbols    map[string]card.Attributes
	section    string
}

func (r *recorder) Emit(s *card.Statement) {
	r.statements = append(r.statements, s)
	if s.Kind == card.Plain && s.Label != "" {
		r.symbols[strings.ToUpper(s.Label)] = r.Preview(s)
	}
	if s.Operation == "CSECT" {
		r.section = s.Label
	}
}

func (r *recorder) Attributes(name string) (card.Attributes, bool) {
	known, found := r.symbols[name]
	return known, found
}

func (r *recorder) Preview(s *card.Statement) card.Attributes {
	if value, err := strconv.ParseInt(s.Operands, 10, 32); s.Operation == "EQU" {
		return card.Attributes{Type: 'U', Length: 1, Value: int32(value), Absolute: err == nil}
	}
	if s.Operation != "DC" && s.Operation != "DS" || s.Operands == "" {
		return card.Attributes{Type: 'I', Length: 4}
	}
	modifiers, _, _ := strings.Cut(s.Operands[1:], "'")
	length, err := strconv.Atoi(strings.TrimPrefix(modifiers, "L"))
	if err != nil {
		length = 4
	}
	return card.Attributes{Type: s.Operands[0], Length: length}
}

func (r *recorder) Section() (name, kind, counter string) { return r.section, "CSECT", r.section }

// text shows what is to be assembled, with " | " between statements.
func (r *recorder) text() string {
	var lines []string
	for _, s := range r.statements {
		line := s.Operation + " " + s.Operands
		switch {
		case s.Kind == card.Failed:
			line = "failed " + s.Operation
		case s.Kind != card.Plain:
			continue
		case s.Service != nil:
			line = fmt.Sprintf("%s(%s)%s", s.Service.Request.Name, strings.Join(s.Service.Operands, " "), s.Service.Request.Text)
		case s.File != nil:
			line = fmt.Sprintf("file{%s %s %s %t %s}", s.File.DD, s.File.RecordFormat, s.File.RecordLength, s.File.Locate, s.File.AtEnd)
		}
		if s.Label != "" {
			line = s.Label + ": " + line
		}
		lines = append(lines, strings.TrimSpace(line))
	}
	return strings.Join(lines, " | ")
}

func expand(source string, options Options) (*recorder, []diag.Entry) {
	statements, _ := card.Read("MAIN.asm", source)
	r := &recorder{symbols: map[string]card.Attributes{}}
	return r, Expand(statements, options, r)
}

// example is a source, whose lines may be parted by " | ", and what must come of it.
type example struct {
	source string
	want   string
	log    []string // the start of each entry: code:line message
}

func lines(source string) string { return strings.ReplaceAll(source, " | ", "\n") }

func check(t *testing.T, options Options, examples ...example) {
	t.Helper()
	for _, e := range examples {
		r, log := expand(lines(e.source), options)
		if got := r.text(); got != e.want {
			t.Errorf("%s\n got %s\nwant %s", e.source, got, e.want)
		}
		if got := describe(log); !slices.EqualFunc(got, e.log, strings.HasPrefix) {
			t.Errorf("%s\n LOG %q\nwant %q", e.source, got, e.log)
		}
	}
}

func describe(log []diag.Entry) []string {
	var all []string
	for _, entry := range log {
		all = append(all, fmt.Sprintf("%s:%d %s", entry.Code.ID, entry.Place.Line, entry.Message))
	}
	return all
}

func folder(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(lines(text)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}
