package gen_test

import (
	"testing"

	"reasmgen/gen"
	"reasmgen/internal/batch"
	"reasmgen/internal/cases"
	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
	"reasmgen/internal/profile"
)

// metacodeOf analyses every case for a dialect.
func metacodeOf(t testing.TB, d *dialect.Dialect, restructure bool) []*meta.Program {
	t.Helper()
	all, err := cases.Find("../testdata/example", "../testdata/cases")
	if err != nil || len(all) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	var programs []*meta.Program
	for _, c := range all {
		settings := profile.Default()
		for _, path := range c.Profiles() {
			if settings, err = profile.Load(path); err != nil {
				t.Fatal(err)
			}
		}
		settings.Target, settings.Dialect, settings.Restructure = d.Target, d.Name, restructure
		settings.Main, settings.Maclib, settings.EBCDIC = c.Main, c.Maclib(), c.RawFiles()
		modules, err := batch.Collect(t.Context(), c.Sources(), settings)
		if err != nil {
			t.Fatal(err)
		}
		for _, module := range modules {
			if len(module.Files) == 0 {
				t.Fatalf("%s: %s failed: %+v", c.Name(), module.Name, module.Log)
			}
			programs = append(programs, module.Analysis.Program)
		}
	}
	return programs
}

func load(t testing.TB, target, name string) *dialect.Dialect {
	t.Helper()
	d, err := dialect.Load(target, name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestCasesPassTheStrictChecks(t *testing.T) {
	t.Parallel()
	for name := range gen.Standards {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			gen.CheckSyntax(t, name, metacodeOf(t, load(t, "cobol", name), name == "ibm" || name == "cobol85"))
		})
	}
}

func TestSWIPrintsEveryCaseAlike(t *testing.T) {
	t.Parallel()
	for _, target := range []string{"cobol", "pli"} {
		t.Run(target, func(t *testing.T) {
			t.Parallel()
			d := load(t, target, "")
			gen.CompareWithSWI(t, d, metacodeOf(t, d, target == "pli"))
		})
	}
}

func BenchmarkCases(b *testing.B) {
	d := load(b, "cobol", "")
	programs := metacodeOf(b, d, false)
	g, err := gen.New(d)
	if err != nil {
		b.Fatal(err)
	}
	lines := 0
	for b.Loop() {
		for _, program := range programs {
			lines += len(g.Generate(program, printed.Options{}).SourceLines)
		}
	}
	b.ReportMetric(b.Elapsed().Seconds()*1000*300/float64(lines), "ms/300-lines")
}
