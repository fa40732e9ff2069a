package random

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"reasmgen/internal/batch"
	"reasmgen/internal/cases"
	"reasmgen/internal/diag"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/premise"
	"reasmgen/internal/profile"
	"reasmgen/internal/report"
	"reasmgen/internal/verify"
)

var (
	firstSeed   = flag.Uint64("from", 0, "the first seed")
	count       = flag.Uint64("programs", 0, "how many programs to try, in the one mode that the flags give (default: a few in every mode)")
	exact       = flag.Bool("exact", false, "translate with --exact")
	restructure = flag.Bool("restructure", false, "translate with --restructure")
	saveTo      = flag.String("save", "", "the `folder` for the programs that fail")
	maxShrunk   = flag.Int("shrink", 3, "shrink at most this many of them")
)

// batchSize programs share one call of each compiler.
const batchSize = 100

type mode struct{ exact, restructure bool }

func TestTranslationsAgreeWithTheMachine(t *testing.T) {
	cases.Need(t, "cobc")
	if *count > 0 {
		hunt(t, mode{*exact, *restructure}, *firstSeed, *count)
		return
	}
	const quick = 20
	for n, m := range []mode{{false, false}, {false, true}, {true, false}, {true, true}} {
		t.Run(fmt.Sprintf("%+v", m), func(t *testing.T) {
			t.Parallel()
			hunt(t, m, uint64(n)*quick, quick)
		})
	}
}

// verdict is what became of one program.
type verdict struct {
	kind, detail string
}

const (
	agrees  = "agree"
	excused = "differ after breaking an assumption"
)

type hunter struct {
	*testing.T
	mode
}

func hunt(t *testing.T, m mode, from, count uint64) {
	h, tally, shrunk, started := hunter{t, m}, map[string]int{}, 0, time.Now()
	for first := from; first < from+count; first += batchSize {
		var programs []*Program
		for seed := first; seed < min(first+batchSize, from+count); seed++ {
			programs = append(programs, mustGenerate(t, seed, Options{Exact: m.exact, Irreducible: seed%4 == 0}))
		}
		for n, v := range h.judge(programs) {
			if tally[v.kind]++; v.kind == agrees {
				continue
			} else if v.kind == excused {
				t.Logf("%s is excused: %s", programs[n].Name, v.detail)
				continue
			}
			if shrunk++; shrunk <= *maxShrunk {
				v = h.shrink(programs[n], v)
			}
			h.fail(programs[n], v)
		}
	}
	t.Logf("%d programs in %s: %v", count, time.Since(started).Round(time.Second), tally)
}

func (h hunter) shrink(p *Program, v verdict) verdict {
	p.Shrink(func() bool {
		again := h.judge([]*Program{p})[0]
		if again.kind == v.kind {
			v = again
		}
		return again.kind == v.kind
	})
	return v
}

func (h hunter) fail(p *Program, v verdict) {
	if *saveTo == "" {
		h.Errorf("%s: %s\n%s\n%s", p.Name, v.kind, v.detail, p.Sources()[0].Text)
		return
	}
	h.Errorf("%s: %s", p.Name, v.kind)
	h.check(os.MkdirAll(*saveTo, 0o777))
	h.writeSources(p, *saveTo)
	command := fmt.Sprintf("reasmgen verify %s*.asm --main %[1]s --ebcdic %s --ebcdic %s --exact=%t --restructure=%t", p.Name, RawIn, RawOut, h.exact, h.restructure)
	for dd, data := range p.Inputs() {
		h.write(*saveTo, p.Name+"."+dd, string(data))
		command += fmt.Sprintf(" --dd %s=%s.%[1]s", dd, p.Name)
	}
	h.write(*saveTo, p.Name+".txt", command+"\n"+v.kind+"\n"+v.detail+"\n")
}

func (h hunter) check(err error) {
	h.Helper()
	if err != nil {
		h.Fatal(err)
	}
}

func (h hunter) write(folder, name, text string) string {
	path := filepath.Join(folder, name)
	h.check(os.WriteFile(path, []byte(text), 0o666))
	return path
}

func (h hunter) writeSources(p *Program, folder string) (paths []string) {
	for _, source := range p.Sources() {
		paths = append(paths, h.write(folder, source.Name+".asm", source.Text))
	}
	return paths
}

// judge translates, compiles and runs some programs together.
func (h hunter) judge(programs []*Program) (verdicts []verdict) {
	folder, err := os.MkdirTemp("", "random")
	h.check(err)
	defer func() { h.check(os.RemoveAll(folder)) }()
	settings, err := profile.Load("")
	h.check(err)
	settings.EBCDIC, settings.Exact, settings.Restructure, settings.Jobs = []string{RawIn, RawOut}, h.exact, h.restructure, 1
	var paths []string
	for _, p := range programs {
		paths = append(paths, h.writeSources(p, folder)...)
	}
	modules, err := batch.Collect(h.Context(), paths, settings)
	h.check(err)
	refused := h.compile(folder, modules)
	for _, p := range programs {
		own := slices.DeleteFunc(slices.Clone(modules), func(m *batch.Module) bool { return !strings.HasPrefix(m.Name, p.Name) })
		v, stopped := unfit(own, refused)
		if !stopped {
			v = h.run(p, &jobstep.Step{Modules: own, Main: own[0], Profile: settings}, folder)
		}
		verdicts = append(verdicts, v)
	}
	return verdicts
}

// unfit gives the verdict on a program that cannot be run.
func unfit(modules []*batch.Module, refused map[string]string) (v verdict, stopped bool) {
	for _, module := range modules {
		for _, entry := range module.Log {
			if severity := entry.Code.Severity; severity == diag.Manual || severity == diag.Error {
				return verdict{string(severity) + " " + entry.Code.ID, entry.Place.Text + "\n" + entry.Message}, true
			}
		}
		for _, file := range module.Files {
			if messages, found := refused[file.Name]; found {
				return verdict{"do not compile", messages}, true
			}
		}
	}
	return verdict{}, false
}

func (h hunter) command(folder string, words ...string) (messages string, err error) {
	command := exec.CommandContext(h.Context(), words[0], words[1:]...)
	command.Dir = folder
	output, err := command.CombinedOutput()
	return string(output), err
}

// compile links all the programs into one library, and gives cobc's messages for those that it refuses.
// TCC, if it is installed, compiles the C about ten times as fast as GCC.
func (h hunter) compile(folder string, modules []*batch.Module) (refused map[string]string) {
	var sources []string
	for _, module := range modules {
		for _, file := range module.Files {
			if module.Status() == report.Complete && !slices.Contains(sources, file.Name) {
				if h.write(folder, file.Name, file.Text); filepath.Ext(file.Name) == ".cbl" {
					sources = append(sources, file.Name)
				}
			}
		}
	}
	cobc, link := []string{"cobc", "-C", "-std=ibm", "-fsign=EBCDIC"}, []string{"cc", "-w", "-shared", "-fPIC", "-fsigned-char", "-o", "all.so"}
	if _, err := exec.LookPath("tcc"); err == nil {
		link[0] = "tcc"
	}
	_, failure := h.command(folder, slices.Concat(cobc, sources)...)
	refused = map[string]string{}
	for _, name := range sources {
		c := strings.TrimSuffix(name, ".cbl") + ".c"
		if _, missing := os.Stat(filepath.Join(folder, c)); failure != nil && missing != nil {
			if messages, err := h.command(folder, append(cobc, name)...); err != nil {
				refused[name] = messages
				continue
			}
		}
		link = append(link, c)
	}
	if len(refused) < len(sources) {
		if messages, err := h.command(folder, link...); err != nil {
			h.Fatalf("%s: %v\n%s", link[0], err, messages)
		}
	}
	return refused
}

func (h hunter) run(p *Program, step *jobstep.Step, folder string) verdict {
	inputs := jobstep.Inputs{Files: p.Inputs()}
	m, err := step.Load(inputs)
	h.check(err)
	watch := premise.NewWatch(m, step.Assumptions())
	if m.Run(h.Context(), watch.Before); m.Ending != machine.Returned {
		h.Fatalf("%s: %s", p.Name, jobstep.Ending(m))
	}
	program := verify.Program{Command: []string{"cobcrun", "-M", filepath.Join(folder, "all"), p.Name}, Scratch: folder}
	outcome, err := program.Run(h.Context(), m, inputs, 10*time.Second)
	h.check(err)
	differences := verify.Compare(m, inputs, outcome)
	switch {
	case len(differences) == 0:
		return verdict{kind: agrees}
	case len(watch.Breaches) > 0:
		breach := watch.Breaches[0]
		return verdict{excused, fmt.Sprintf("%s at %s", breach.Premise, jobstep.Describe(breach.Statement))}
	case outcome.Status < 0 || outcome.Messages != "":
		return verdict{"crash", fmt.Sprint(differences[len(differences)-1])}
	}
	detail := fmt.Sprint(differences[0])
	if d := differences[0]; d.Source != nil && m.Writer(d.Source.Address+uint32(d.Offset)) != nil {
		detail += "written by " + jobstep.Describe(m.Writer(d.Source.Address+uint32(d.Offset)).Statement)
	}
	return verdict{"differ", detail}
}
