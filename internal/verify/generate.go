package verify

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/choose"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/premise"
)

// The machine is far quicker than a compiled run, so each input that is
// compared is the best of many that the machine has tried.
const (
	candidatesEach = 40
	maxSaved       = 3
)

// search is the state of --generate.
type search struct {
	*session
	mutator  *mutator
	corpus   []sample // the samples that reached something new
	latest   sample
	setAside int
	refusal  string // why the last candidate was set aside
	breaches []premise.Breach
	broken   map[*asm.Statement]bool
	usual    []premise.Breach // those of the user's own input, which show that the assumption is not one to keep to
}

func (s *session) verifyGenerated(ctx context.Context, given *original) (agree bool, err error) {
	g := &search{session: s, mutator: s.newMutator(given.Machine), usual: given.breaches, broken: map[*asm.Statement]bool{}}
	if g.latest, err = g.mutator.seed(s.Inputs); err != nil {
		return true, err
	}
	if len(g.latest.files) == 0 && s.Inputs.Parm == "" {
		fmt.Fprintln(s.out, "\nThe program reads no input, so none was generated.")
		return true, nil
	}
	const slack = 100 // a small input needs no more instructions than this many times the given one's
	g.corpus, s.step.MaxInstructions = []sample{g.latest}, min(s.MaxInstructions, max(slack*given.Instructions, 2_000_000))
	compared, differing := 0, 0
	for range s.Generate {
		best, run, err := g.next(ctx)
		if err != nil {
			return differing == 0, err
		} else if run == nil {
			continue
		}
		compared++
		if differs, err := g.try(ctx, best, run, differing < maxSaved); err != nil {
			return differing == 0 && !differs, err
		} else if differs {
			differing++
		}
	}
	if compared == 0 && s.driver != nil {
		return true, fmt.Errorf("the original ran well on no generated parameters: %s; %s", g.refusal, useACaller)
	} else if compared == 0 {
		return true, fmt.Errorf("the original ran well on no generated input: %s", g.refusal)
	}
	g.report(compared, differing)
	return differing == 0, nil
}

// next gives the first candidate that reaches something new, or else the last that is fair.
func (g *search) next(ctx context.Context) (best sample, bestRun *original, err error) {
	for range candidatesEach {
		parent := g.latest
		if g.mutator.IntN(3) > 0 {
			parent = g.corpus[g.mutator.IntN(len(g.corpus))]
		}
		candidate := g.mutator.mutate(parent)
		if g.driver != nil && len(candidate.files[parametersDD]) == 0 {
			continue
		}
		run, err := g.runOriginal(ctx, g.mutator.inputs(candidate))
		if err != nil {
			return best, nil, err
		}
		if !g.isFair(run) || g.driver != nil && !g.survivesAMove(ctx, run.inputs) {
			g.setAside++
			continue
		}
		best, bestRun, g.latest = candidate, run, candidate
		if g.coverage.gain(run.Machine) > 0 {
			g.corpus = append(g.corpus, candidate)
			break
		}
	}
	return best, bestRun, nil
}

// isFair reports whether the translation promises to do on an input what the original did.
func (g *search) isFair(run *original) bool {
	breaches := slices.DeleteFunc(slices.Clone(run.breaches), func(breach premise.Breach) bool {
		return slices.ContainsFunc(g.usual, func(usual premise.Breach) bool { return usual.Assumption == breach.Assumption })
	})
	for _, breach := range breaches {
		if g.refusal = "it breaks an assumption at " + jobstep.Describe(breach.Statement); !g.broken[breach.Statement] {
			g.broken[breach.Statement], g.breaches = true, append(g.breaches, breach)
		}
	}
	asked := run.Ending == machine.Abended && (run.Abend[0] == 'U' || isDataCheck(run.Abend) && g.Profile.Checks)
	if run.Ending != machine.Returned && !asked {
		g.refusal = jobstep.Ending(run.Machine)
		return false
	}
	return len(breaches) == 0
}

// survivesAMove is false for parameters that work only because a number in them happens to be an address.
func (g *search) survivesAMove(ctx context.Context, inputs jobstep.Inputs) bool {
	inputs.Shift = 0x20000
	moved, err := g.runOriginal(ctx, inputs)
	return err == nil && g.isFair(moved)
}

func (g *search) try(ctx context.Context, input sample, run *original, save bool) (differs bool, err error) {
	g.coverage.add(run.Machine)
	differences, err := g.compare(ctx, run)
	if err != nil || len(differences) == 0 || !save {
		return len(differences) > 0, err
	}
	run, differences = g.shrink(ctx, input, run, differences)
	folder, err := g.save(run.inputs)
	if err != nil {
		return true, err
	}
	fmt.Fprintf(g.out, "\n%s: the original and the translation DIFFER on the generated input in %s\n", g.name(), folder)
	g.reportDifferences(ctx, run, differences)
	return true, nil
}

// shrink leaves out the records that the difference does not need.
func (g *search) shrink(ctx context.Context, input sample, run *original, differences []Difference) (*original, []Difference) {
	if run.took*100 > g.Timeout || slices.ContainsFunc(differences, func(d Difference) bool { return d.Endings[1] == timedOut }) {
		return run, differences
	}
	for _, dd := range sortedKeys(input.files) {
		for n := len(input.files[dd]) - 1; n >= 0; n-- {
			smaller := input.clone()
			smaller.files[dd] = slices.Delete(smaller.files[dd], n, n+1)
			again, err := g.runOriginal(ctx, g.mutator.inputs(smaller))
			if err != nil || !g.isFair(again) {
				continue
			}
			if still, _ := g.compare(ctx, again); len(still) > 0 {
				input, run, differences = smaller, again, still
			}
		}
	}
	return run, differences
}

// save writes inputs into a folder that did not exist before.
func (g *search) save(inputs jobstep.Inputs) (folder string, err error) {
	if err := os.MkdirAll(g.Save, 0o777); err != nil {
		return "", err
	}
	for n := 1; n == 1 || errors.Is(err, fs.ErrExist); n++ {
		folder = filepath.Join(g.Save, fmt.Sprint(n))
		err = os.Mkdir(folder, 0o777)
	}
	files := map[string][]byte{}
	for dd, data := range inputs.Files {
		files[url.PathEscape(dd)+choose.If(g.mutator.files[dd].Raw, ".ebc", ".txt")] = data
	}
	if inputs.Parm != "" {
		files["parm"] = []byte(inputs.Parm)
	}
	for name, data := range files {
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), data, 0o666)
		}
	}
	return folder, err
}

func (g *search) report(compared, differing int) {
	verdict := "agree on all"
	if differing > 0 {
		verdict = fmt.Sprintf("DIFFER on %d of", differing)
	}
	fmt.Fprintf(g.out, "\n%s: the original and the translation %s %s (seed %d).\n", g.name(), verdict, counted(compared, "generated input"), g.Seed)
	if g.setAside > 0 {
		fmt.Fprintf(g.out, "%d more were set aside, since the original fails on them or they break an assumption.\n", g.setAside)
	}
	g.reportBreaches("Inputs that were set aside broke these assumptions, which --exact does not make:", g.breaches)
}
