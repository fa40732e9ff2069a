package gen

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"reasmgen/internal/cases"
	"reasmgen/internal/diag"
	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
	"reasmgen/rules"
)

func siteFile(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "site.pl")
	writeFile(t, path, text)
	return path
}

func greeting() *meta.Program {
	s := newSketch("MAIN")
	s.static("WORD", characters(2), nil)
	s.do(meta.Nothing{}, say("hello"))
	return s.Program
}

func TestExportedRulesStandInForOurs(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	if err := os.CopyFS(folder, rules.FS); err != nil {
		t.Fatal(err)
	}
	ours, exported := generator(t, "gnucobol"), generator(t, "gnucobol", folder)
	for _, program := range everyForm() {
		if !reflect.DeepEqual(ours.Generate(program, printed.Options{}), exported.Generate(program, printed.Options{})) {
			t.Errorf("%s differs", program.Name)
		}
	}
	file := filepath.Join(folder, "cobol", "files.pl")
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, file, strings.ReplaceAll(string(text), "action(display(", "unused(display("))
	log := generator(t, "gnucobol", folder).Generate(greeting(), printed.Options{}).Log
	if len(log) != 1 || log[0].Message != "no rule prints display(chars(hello))" || log[0].Place.Line != 2 {
		t.Errorf("without the clause the LOG is %+v", log)
	}
}

func TestTraceNamesTheClause(t *testing.T) {
	t.Parallel()
	path := siteFile(t, "% Ours.\naction(display(Text)) --> text(Text, T), line(['DISPLAY', T, 'UPON CONSOLE']).\n")
	module := generator(t, "gnucobol", path).Generate(greeting(), printed.Options{Trace: true})
	found := 0
	for i, line := range strings.Split(module.Text, "\n") {
		if strings.Contains(line, "UPON CONSOLE") && module.Clauses[i] == path+":2" && module.SourceLines[i] == 2 ||
			strings.Contains(line, "WORD") && strings.Contains(module.Clauses[i], "declarations.pl:") {
			found++
		}
	}
	if found != 2 {
		t.Errorf("%s%q", module.Text, module.Clauses)
	}
}

func TestFaultyRulesWriteNothing(t *testing.T) {
	t.Parallel()
	for rule, want := range map[string]string{
		"action(display(T)) --> mvoe(T).":                    "site.pl:1: unknown procedure mvoe/3",
		"action(display(T)) --> action(display(T)).":         "site.pl:1: the limit on",
		"action(display(_)) --> !, { fail }.":                "no rule prints display(chars(hello))",
		"action(display(_)) --> [sentence(x)].":              "sentence(x) where a line belongs",
		"action(display(_)) --> line([f(x)]).":               "f(x) where a token belongs",
		"action(display(_)) --> line([_]).":                  "where text belongs",
		"action(display(_)) --> [runtime('asm-none.cbl')].":  "asm-none.cbl, which is not in",
		"action(display(_)) --> [file('../other.cbl', [])].": "not a plain name",
		"action(display(_)) --> [log(oops, text)].":          "unknown code oops",
	} {
		module := generator(t, "gnucobol", siteFile(t, rule)).Generate(greeting(), printed.Options{})
		if module.Text != "" || len(module.Log) != 1 || module.Log[0].Code != diag.RuleFailed || !strings.Contains(module.Log[0].Message, want) {
			t.Errorf("%s gave %+v", rule, module)
		}
	}
}

func TestSyntaxErrorGivesItsPlace(t *testing.T) {
	d, err := dialect.Load("cobol", "")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := New(d, siteFile(t, "a.\nb(.\n")); err == nil || !strings.Contains(err.Error(), "site.pl:2: syntax error") {
		t.Errorf("got %v", err)
	}
}

func TestSiteSubprogramInPlaceOfString(t *testing.T) {
	t.Parallel()
	cases.Need(t, "cobc")
	const example = "../examples/string-subprogram/"
	sketches, console := textScene()
	folder, _ := writeOut(t, generator(t, "gnucobol", example+"site.pl"), sketches[0].Program)
	subprogram, err := os.ReadFile(example + "STRAPP.cbl")
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(folder, "STRAPP.cbl"), string(subprogram))
	j := link(t, folder)
	j.expect(console)
	if text := j.read("MAIN.cbl"); strings.Contains(text, "STRING") || !strings.Contains(text, "CALL 'STRAPP'") {
		t.Error(text)
	}
}

func TestShortRemarksShareALine(t *testing.T) {
	program := greeting()
	program.Procedures[0].Body[1].Comments = []string{"year", ".", "year/4", "LEAP?", "NO"}
	if text := generator(t, "gnucobol").Generate(program, printed.Options{}).Text; !strings.Contains(text, "*    year; year/4; LEAP?\n      *    NO\n") {
		t.Error(text)
	}
}

func TestOptions(t *testing.T) {
	program, g := greeting(), generator(t, "gnucobol")
	program.Procedures[0].Body[1].Comments = []string{"GREET\nTHEM"}
	for want, options := range map[string]printed.Options{
		"01  TERM ":                           {Rename: map[string]string{"WORD": "TERM"}},
		"DIVISION.\n           DISPLAY":       {NoComments: true},
		"*    GREET THEM\n           DISPLAY": {},
		"LR 1,1\n      *    WTO 'hello' GREET THEM\n           DISPLAY": {Source: []string{" LR 1,1", " WTO  'hello'  GREET THEM"}},
	} {
		if text := g.Generate(program, options).Text; !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}
