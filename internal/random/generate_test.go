package random

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"reasmgen/internal/asm"
	"reasmgen/internal/machine"
)

func mustGenerate(t *testing.T, seed uint64, options Options) *Program {
	t.Helper()
	p, err := Generate(seed, options)
	if err != nil {
		t.Fatalf("seed %d: %v", seed, err)
	}
	return p
}

// outputs runs a program after padding, which moves it in storage, with its DS areas filled.
func outputs(t *testing.T, p *Program, disturbed bool) (text string, sites []*machine.Site) {
	t.Helper()
	job, err := p.Job()
	if err != nil {
		t.Fatal(err)
	}
	if disturbed {
		disturb(&job)
	}
	m, err := machine.Load(job)
	if err != nil {
		t.Fatal(err)
	}
	if m.Run(t.Context(), nil); m.Ending != machine.Returned {
		t.Fatalf("%s: %s", p.Name, m.Reason)
	}
	for _, dd := range []string{TextOut, RawOut} {
		if file := m.Files[dd]; file != nil {
			text += string(file.Bytes())
		}
	}
	return text, m.Sites()
}

func disturb(job *machine.Job) {
	for _, module := range job.Modules {
		for n, statement := range module.Statements {
			if statement.Operation == "DS" && statement.Location.In(asm.Control) && module.Statements[n+1].Operation != "ORG" {
				copy(module.Image[statement.Location.Offset:], strings.Repeat("\xA5", statement.Length))
			}
		}
	}
	job.Modules = slices.Insert(job.Modules, 0, &asm.Module{Name: "PADDING", Image: make([]byte, 0x1238)})
}

func TestProgramsDependOnNoAddressOrUninitialisedStorage(t *testing.T) {
	operations, instructions := map[string]bool{}, 0
	programs := cmp.Or(*count, 300)
	for seed := *firstSeed; seed < *firstSeed+programs; seed++ {
		p := mustGenerate(t, seed, Options{Exact: seed%2 == 0, Irreducible: seed%3 == 0})
		plain, sites := outputs(t, p, false)
		if disturbed, _ := outputs(t, p, true); plain != disturbed {
			t.Fatalf("%s writes %q, and %q when it is moved:\n%s", p.Name, plain, disturbed, p.Sources()[0].Text)
		}
		instructions += len(sites)
		for _, site := range sites {
			operations[site.Statement.Operation] = operations[site.Statement.Operation] || site.Runs > 0
		}
	}
	for operation := range strings.FieldsSeq("AP MP DP SRP ED EDMK PACK UNPK MVO MVN MVZ TR TRT EX MVCL CLCL BXLE BXH BAL D M ICM XC") {
		if !operations[operation] {
			t.Errorf("no program runs %s", operation)
		}
	}
	t.Logf("%d instructions a program", instructions/int(programs))
}

func TestASeedGivesOneProgram(t *testing.T) {
	text := func(seed uint64) string { return mustGenerate(t, seed, Options{}).Sources()[0].Text }
	if first := text(7); first != text(7) || first == text(8) {
		t.Error("the program does not follow from the seed alone")
	}
}

func TestShrinkKeepsOnlyWhatFails(t *testing.T) {
	for seed := uint64(0); ; seed++ {
		p := mustGenerate(t, seed, Options{})
		divides := func() bool { return strings.Contains(p.Sources()[0].Text, " DP ") }
		if !divides() {
			continue
		}
		_, before := outputs(t, p, false)
		p.Shrink(divides)
		if _, after := outputs(t, p, false); !divides() || len(after) > len(before)/2 {
			t.Errorf("%d instructions shrank to %d:\n%s", len(before), len(after), p.Sources()[0].Text)
		}
		return
	}
}
