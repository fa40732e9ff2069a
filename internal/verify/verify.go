// Package verify runs an original on the machine and its translation through
// a real compiler, on the same inputs, and says where they differ.
//
// Everything is built and run in a scratch folder, on copies of the inputs.
package verify

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"reasmgen/internal/batch"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/premise"
	"reasmgen/internal/profile"
)

// Request says what to verify.
type Request struct {
	Paths           []string
	Profile         *profile.Profile
	Inputs          jobstep.Inputs
	Entry           string // a subprogram, to be called with generated parameters
	Edited          string // a folder whose translations stand in for fresh ones
	Generate        int    // how many more inputs to make
	Seed            uint64
	Save            string // the folder for generated inputs that show a difference
	MaxInstructions int64
	Timeout         time.Duration // of each run, on either side
}

// session is one verification.
type session struct {
	Request
	step     *jobstep.Step
	driver   *driver // nil for a main program
	scratch  string
	program  Program
	out      io.Writer
	coverage coverage
}

// Run verifies, and writes its findings to out. An error means that it could not compare.
func Run(ctx context.Context, request Request, out io.Writer) (agree bool, err error) {
	s := &session{Request: request, out: out, coverage: coverage{}}
	if s.scratch, err = os.MkdirTemp("", "reasmgen-verify-"); err != nil {
		return false, err
	}
	defer func() { _ = os.RemoveAll(s.scratch) }() // a scratch folder that stays behind does no harm
	tools, err := findToolchain(s.Profile)
	if err != nil {
		return false, err
	}
	if err := s.translate(ctx); err != nil {
		return false, err
	}
	if s.program, err = s.build(ctx, tools); err != nil {
		return false, err
	}
	if s.driver != nil && s.Generate == 0 {
		s.Generate = defaultParameterSets
	}
	return s.verify(ctx)
}

func (s *session) translate(ctx context.Context) (err error) {
	if s.driver, err = s.findDriver(ctx); err != nil {
		return err
	}
	paths := s.Paths
	if s.driver != nil {
		paths, s.Profile = append(slices.Clip(paths), s.driver.path), withDriver(s.Profile)
	}
	modules, err := batch.Collect(ctx, paths, s.Profile)
	if err != nil {
		return err
	}
	if s.step, err = jobstep.New(modules, s.Profile); err != nil {
		return err
	}
	s.step.MaxInstructions = s.MaxInstructions
	return nil
}

func (s *session) verify(ctx context.Context) (agree bool, err error) {
	agree = true
	given, err := s.runOriginal(ctx, s.Inputs)
	if err != nil {
		return false, err
	}
	if err := s.checkNames(given.Machine); err != nil {
		return false, err
	}
	if given.Missing == "" || s.Generate == 0 {
		if agree, err = s.verifyGiven(ctx, given); err != nil {
			return false, err
		}
	}
	if s.Generate > 0 {
		alsoAgree, err := s.verifyGenerated(ctx, given)
		if agree = agree && alsoAgree; err != nil && agree {
			return false, err
		} else if err != nil {
			fmt.Fprintf(s.out, "\nNo more inputs were tried: %v\n", err)
		}
	}
	s.reportCoverage(given.Machine)
	s.reportUnchecked()
	s.reportManual()
	return agree, nil
}

// checkNames refuses an input that nothing could read, which is most likely a slip of the pen.
func (s *session) checkNames(m *machine.Machine) error {
	formats := m.Formats()
	for _, dd := range sortedKeys(s.Inputs.Files) {
		if _, known := formats[dd]; !known {
			return fmt.Errorf("no module has a file with the DD name %s; they have %v", dd, sortedKeys(formats))
		}
	}
	return nil
}

func (s *session) verifyGiven(ctx context.Context, given *original) (agree bool, err error) {
	if given.Ending != machine.Returned && given.Ending != machine.Abended {
		return false, fmt.Errorf("cannot run the original: %s", jobstep.Ending(given.Machine))
	}
	s.coverage.add(given.Machine)
	differences, err := s.compare(ctx, given)
	if err != nil {
		return false, err
	}
	if len(differences) == 0 {
		s.reportAgreement(given)
	} else {
		fmt.Fprintf(s.out, "%s: the original and the translation DIFFER.\n", s.name())
		s.reportDifferences(ctx, given, differences)
	}
	s.reportBreaches("The run broke these assumptions, which --exact does not make:", given.breaches)
	return len(differences) == 0, nil
}

func (s *session) name() string {
	if s.driver != nil {
		return s.driver.entry
	}
	return s.step.Main.Name
}

// original is a finished run on the machine.
type original struct {
	*machine.Machine
	inputs   jobstep.Inputs
	breaches []premise.Breach
	took     time.Duration
}

func (s *session) runOriginal(ctx context.Context, inputs jobstep.Inputs) (*original, error) {
	m, err := s.step.Load(inputs)
	if err != nil {
		return nil, err
	}
	if s.driver != nil {
		s.driver.fence(m, s.step.Main.Assembly)
	}
	limited, cancel := context.WithTimeout(ctx, s.Timeout)
	defer cancel()
	started, watch := time.Now(), premise.NewWatch(m, s.step.Assumptions())
	m.Run(limited, watch.Before)
	return &original{m, inputs, watch.Breaches, time.Since(started)}, context.Cause(ctx)
}

func (s *session) compare(ctx context.Context, run *original) ([]Difference, error) {
	outcome, err := s.program.Run(ctx, run.Machine, run.inputs, s.Timeout)
	if err != nil {
		return nil, err
	}
	const slowest = 10 // how many times slower than the machine a translation may be, before it is taken to loop
	if outcome.TimedOut && run.took*slowest > s.Timeout {
		return nil, fmt.Errorf("the translation had not ended after %s: raise --timeout", s.Timeout)
	}
	return Compare(run.Machine, run.inputs, outcome), nil
}
