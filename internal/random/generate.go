package random

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"reasmgen/hlasm"
	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
	"reasmgen/internal/machine"
	"reasmgen/internal/premise"
)

// maxInstructions keeps a program quick to run.
const maxInstructions = 200_000

// Generate makes the program of a seed. An error is a fault of the generator's or the assembler's.
func Generate(seed uint64, options Options) (*Program, error) {
	for attempt := range 100 {
		p := draft(seed, attempt, options)
		if sound, err := p.mend(); sound || err != nil {
			return p, err
		}
	}
	return nil, fmt.Errorf("seed %d gives no sound program", seed)
}

// mend leaves out blocks until the program runs well, and reports whether it does.
func (p *Program) mend() (sound bool, err error) {
	for range 20 {
		culprits, err := p.faults()
		if err != nil || len(culprits) == 0 {
			return err == nil, err
		}
		if slices.Contains(culprits, nil) {
			break
		}
		for _, b := range culprits {
			if b.dropped = true; b.instead != nil {
				b.instead.dropped = false
			}
		}
	}
	return false, nil
}

// Job assembles the program, ready for the machine.
func (p *Program) Job() (machine.Job, error) {
	job, _, err := p.assemble()
	return job, err
}

func (p *Program) assemble() (machine.Job, map[*asm.Statement]*block, error) {
	job := machine.Job{Main: p.Name, Inputs: p.Inputs(), EBCDIC: map[string]bool{RawIn: true, RawOut: true}, MaxInstructions: maxInstructions}
	blocks := map[*asm.Statement]*block{}
	for _, source := range p.Sources() {
		module := hlasm.Assemble(source.Name+".asm", []byte(source.Text), hlasm.Options{})
		for _, entry := range module.Log {
			if entry.Code.Severity == diag.Manual || entry.Code.Severity == diag.Error {
				return job, nil, fmt.Errorf("%s line %d: %s\n%s", source.Name, entry.Place.Line, entry.Message, entry.Place.Text)
			}
		}
		for _, statement := range module.Statements {
			if line := statement.Place.Line; line > 0 && line <= len(source.blocks) {
				blocks[statement] = source.blocks[line-1]
			}
		}
		job.Modules = append(job.Modules, module)
	}
	return job, blocks, nil
}

// faults runs the program, and lists the blocks that keep it from being a fair test. Nil stands for the frame.
func (p *Program) faults() ([]*block, error) {
	job, blocks, err := p.assemble()
	if err != nil {
		return nil, err
	}
	m, err := machine.Load(job)
	if err != nil {
		return nil, err
	}
	for _, site := range m.Sites() {
		if slices.ContainsFunc(site.Statement.Operands, func(operand asm.Operand) bool { return operand.Unbased }) {
			return []*block{blocks[site.Statement]}, nil
		}
	}
	watch := premise.NewWatch(m, p.premises(m.Sites(), blocks))
	m.Run(context.Background(), watch.Before)
	switch {
	case m.Ending == machine.Refused:
		return nil, errors.New(m.Reason)
	case len(watch.Breaches) > 0:
		return []*block{blocks[watch.Breaches[0].Statement]}, nil
	case m.Ending != machine.Returned:
		return []*block{blocks[m.Site.Statement]}, nil
	}
	return unprintable(m, blocks), nil
}

// premises lists what the translator may assume of this program.
func (p *Program) premises(sites []*machine.Site, blocks map[*asm.Statement]*block) (all []analysis.Assumption) {
	if p.options.Exact {
		return nil
	}
	for _, site := range sites {
		assumed := []analysis.Premise{analysis.NoMinusZero, analysis.NotNegative}
		if in := blocks[site.Statement]; !p.overflows && (in == nil || !in.tested) {
			assumed = append(assumed, analysis.NoOverflow)
		}
		for _, one := range assumed {
			all = append(all, analysis.Assumption{Premise: one, Statement: site.Statement})
		}
	}
	return all
}

// unprintable lists the blocks that put a control character in the text file, where it could pass for the end of a line.
func unprintable(m *machine.Machine, blocks map[*asm.Statement]*block) (culprits []*block) {
	if m.Files[TextOut] == nil {
		return nil
	}
	record := m.Files[TextOut].Records[0]
	for at, b := range record.Data {
		if codepage.Default.ToHost[b] < ' ' {
			culprits = append(culprits, blocks[m.Writer(record.Address+uint32(at)).Statement])
		}
	}
	return culprits
}

// Shrink leaves out all that it can while the program stays sound and stillFails stays true.
func (p *Program) Shrink(stillFails func() bool) {
	holds := func() bool {
		culprits, err := p.faults()
		return err == nil && len(culprits) == 0 && stillFails()
	}
	for range 2 {
		var shown []*block
		used := p.units[0].used()
		for _, b := range p.units[0].shown {
			if used[b.shows] && !b.dropped {
				shown = append(shown, b)
			}
		}
		dropAll(shown, holds)
		for _, u := range p.units {
			shrinkInside(u.body, holds)
			for _, subroutine := range u.subroutines {
				if u.used().needs(subroutine) {
					shrinkInside(subroutine.block, holds)
				}
			}
		}
	}
}

// dropAll tries to drop blocks together, and then by halves.
func dropAll(blocks []*block, holds func() bool) {
	if len(blocks) == 0 {
		return
	}
	drop := func(dropped bool) {
		for _, b := range blocks {
			b.dropped = dropped
		}
	}
	if drop(true); holds() {
		return
	}
	if drop(false); len(blocks) > 1 {
		dropAll(blocks[len(blocks)/2:], holds)
		dropAll(blocks[:len(blocks)/2], holds)
	}
}

func shrinkInside(outer *block, holds func() bool) {
	live := func() []*block {
		return slices.DeleteFunc(slices.Clone(outer.children), func(b *block) bool { return !b.optional || b.dropped })
	}
	dropAll(live(), holds)
	for _, b := range live() {
		if b.peelable && !b.peeled {
			b.peeled = true
			b.peeled = holds()
		}
		shrinkInside(b, holds)
	}
}
