package gen

import (
	"strings"
	"testing"

	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
)

func pseudocode(t *testing.T) (*dialect.Dialect, *Generator) {
	t.Helper()
	d, err := dialect.Load("pseudo", "")
	if err != nil {
		t.Fatal(err)
	}
	g, err := New(d)
	if err != nil {
		t.Fatal(err)
	}
	return d, g
}

func TestPseudocodePrintsEveryFormAsSWIDoes(t *testing.T) {
	t.Parallel()
	d, g := pseudocode(t)
	for _, program := range everyForm() {
		if module := g.Generate(program, printed.Options{}); len(module.Log) > 0 {
			t.Fatal(module.Log[0].Message)
		}
	}
	CompareWithSWI(t, d, everyForm())
}

func TestPseudocodeKeepsPrecedence(t *testing.T) {
	s := newSketch("MAIN")
	n := s.static("N", integer(4), nil)
	s.do(when(
		meta.And{Left: meta.Or{Left: equal(n, number(1)), Right: equal(n, number(2))}, Right: meta.Not{Test: equal(n, number(3))}},
		meta.Assign{To: n, Value: apply(apply(n, meta.Multiply, n), meta.Subtract, apply(n, meta.Subtract, number(1)))},
	))
	_, g := pseudocode(t)
	const want = "    if (N = 1 or N = 2) and not N = 3\n        N := N * N - (N - 1)\n"
	if text := g.Generate(s.Program, printed.Options{}).Text; !strings.Contains(text, want) {
		t.Errorf("got\n%s", text)
	}
}
