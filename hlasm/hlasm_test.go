package hlasm_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro"
)

func assemble(lines ...string) *asm.Module {
	return hlasm.Assemble("TEST.asm", []byte(strings.Join(lines, "\n")), hlasm.Options{})
}

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func statementAt(t *testing.T, m *asm.Module, line int) *asm.Statement {
	t.Helper()
	for _, s := range m.Statements {
		if s.Place.Line == line && !s.Literal && s.Member == "" {
			return s
		}
	}
	t.Fatalf("no statement in line %d", line)
	return nil
}

func bytesOf(m *asm.Module, s *asm.Statement) string {
	return fmt.Sprintf("%X", m.Image[s.Location.Offset:][:s.Length])
}

func wantClean(t *testing.T, m *asm.Module) {
	t.Helper()
	for _, entry := range m.Log {
		if entry.Code.Severity != diag.Note {
			t.Errorf("%s:%d: %s: %s", m.Source, entry.Place.Line, entry.Code.ID, entry.Message)
		}
	}
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

// TestAnnotated assembles each file of testdata. After ";;" a line says what
// is expected of it: "= bytes", "@ offset" or "! code: part of the message".
func TestAnnotated(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.asm")
	if len(paths) == 0 {
		t.Fatal("no test data")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			lines := strings.Split(read(t, path), "\n")
			expectations := make([][]string, len(lines))
			for i, line := range lines {
				parts := strings.Split(line, ";;")
				lines[i], expectations[i] = strings.TrimRight(parts[0], " "), parts[1:]
			}
			m := assemble(lines...)
			for i, wanted := range expectations {
				for _, want := range wanted {
					check(t, m, i+1, strings.TrimSpace(want))
				}
			}
			for _, entry := range m.Log {
				t.Errorf("line %d: unexpected %s: %s", entry.Place.Line, entry.Code.ID, entry.Message)
			}
		})
	}
}

// check tests one expectation, and takes an expected entry out of the LOG.
func check(t *testing.T, m *asm.Module, line int, expectation string) {
	t.Helper()
	what, s := fmt.Sprintf("line %d", line), statementAt(t, m, line)
	switch sign, want, _ := strings.Cut(expectation, " "); sign {
	case "=":
		equal(t, what, bytesOf(m, s), want)
	case "@":
		equal(t, what, fmt.Sprintf("%06X", s.Location.Offset), want)
	default:
		code, message, _ := strings.Cut(want, ": ")
		found := slices.IndexFunc(m.Log, func(e diag.Entry) bool {
			return e.Place.Line == line && e.Code.ID == code && strings.Contains(e.Message, message)
		})
		if found < 0 {
			t.Errorf("%s: missing %s", what, want)
			return
		}
		if m.Log[found].Code.Severity == diag.Manual && s.Kind == asm.Instruction {
			t.Errorf("%s: the instruction stands although it has a fault", what)
		}
		m.Log = slices.Delete(m.Log, found, found+1)
	}
}

func casePaths(tb testing.TB) (paths []string) {
	tb.Helper()
	for _, root := range []string{"../testdata/example", "../testdata/cases"} {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if filepath.Ext(path) == ".asm" && !strings.Contains(path, "maclib") {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			tb.Fatal(err)
		}
	}
	return paths
}

func optionsFor(path string) hlasm.Options {
	return hlasm.Options{Library: macro.NewLibrary(filepath.Join(filepath.Dir(path), "maclib"))}
}

func TestCasesAssembleCleanly(t *testing.T) {
	for _, path := range casePaths(t) {
		file := hlasm.AssembleFile(path, []byte(read(t, path)), optionsFor(path))
		if len(file.Modules) != 1 {
			t.Fatalf("%s: %d modules", path, len(file.Modules))
		}
		wantClean(t, file.Modules[0])
	}
}

func BenchmarkCases(b *testing.B) {
	paths, lines := casePaths(b), 0
	sources, options := make([][]byte, len(paths)), make([]hlasm.Options, len(paths))
	for i, path := range paths {
		text := read(b, path)
		sources[i], options[i] = []byte(text), optionsFor(path)
		lines += strings.Count(text, "\n")
	}
	for b.Loop() {
		for i, path := range paths {
			hlasm.AssembleFile(path, sources[i], options[i])
		}
	}
	b.ReportMetric(float64(lines*b.N)/b.Elapsed().Seconds(), "lines/s")
}
