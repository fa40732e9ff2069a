// Package restructure turns the jumps of metacode into structures.
//
// A stretch of statements becomes a graph. Chains of tests fold into one, and
// each loop is closed into a single node that has a body and, after it, tests
// that tell its exits apart. What is left has no cycle, and is written out
// along its post-dominators. Code that several paths share without its being
// their join becomes a procedure, so that nothing is copied and no flag is
// needed outside loops. Only a loop with two entrances needs a label.
//
// That first form uses no Leave, Iterate or Return. Passes over the tree then
// bring them in where the dialect has them and they read better, and divide
// what is long or deep.
package restructure

import (
	"cmp"
	"slices"
	"strings"

	"reasmgen/internal/diag"
	"reasmgen/internal/meta"
)

// Options say what to restructure, and what the target can print. With nothing
// selected, only the jumps to anonymous labels become structures.
type Options struct {
	File string // the source, for the LOG

	Whole    bool
	Routines []string // procedures by their labels; the module's name stands for the main line
	Ranges   []Range

	Leave, Iterate, Return bool // the dialect has the statement, and needs no GO TO for it
	ShortCircuit           bool // And and Or do not evaluate their right side once the left has decided
}

// Range is some lines of the source, both ends included.
type Range struct{ First, Last int }

// module is the work on one program.
type module struct {
	Options
	program *meta.Program
	usage   *usage
	flags   []*meta.Condition
	isNew   map[*meta.Condition]bool // the flags, as a set
	log     []diag.Entry
}

// routine is the work on one of the program's own procedures.
type routine struct {
	*module
	procedure *meta.Procedure
	names     *names
	parts     []*meta.Procedure // made from it
}

// Apply rewrites the program in place.
func Apply(program *meta.Program, options Options) []diag.Entry {
	m := &module{Options: options, program: program, usage: survey(program), isNew: map[*meta.Condition]bool{}}
	m.reportUnknownRoutines()
	var procedures []*meta.Procedure
	for _, procedure := range program.Procedures {
		r := &routine{module: m, procedure: procedure, names: newNames(program, procedure)}
		r.restructure()
		procedures = append(append(procedures, procedure), r.performedParts()...)
	}
	program.Procedures = procedures
	m.dropCounters()
	m.declareFlags()
	return m.log
}

func (r *routine) restructure() {
	body := tidy(r.procedure.Body)
	if r.selected(r.procedure) {
		body = r.structure(body, scope{whole: true, divide: true})
	} else {
		body = r.structureStretches(body)
	}
	r.procedure.Body = tidy(body)
}

func (r *routine) isMainLine() bool { return r.procedure == r.program.Procedures[0] }

// performedParts lists, in the order of the source, the new procedures that are still in use.
func (r *routine) performedParts() []*meta.Procedure {
	unseen := map[*meta.Procedure]bool{}
	for _, part := range r.parts {
		unseen[part] = true
	}
	found := []*meta.Procedure{r.procedure}
	for i := 0; i < len(found); i++ {
		meta.Walk(found[i].Body, func(s meta.Statement) {
			if perform, ok := s.Action.(meta.Perform); ok && unseen[perform.Procedure] {
				delete(unseen, perform.Procedure)
				found = append(found, perform.Procedure)
			}
		})
	}
	parts := found[1:]
	slices.SortStableFunc(parts, func(a, b *meta.Procedure) int { return cmp.Compare(a.Line, b.Line) })
	return parts
}

func (m *module) selected(procedure *meta.Procedure) bool {
	return m.Whole || slices.ContainsFunc(m.Routines, func(name string) bool { return m.isNamed(procedure, name) })
}

func (m *module) isNamed(procedure *meta.Procedure, name string) bool {
	return strings.EqualFold(procedure.Name.Stem, name) ||
		procedure == m.program.Procedures[0] && strings.EqualFold(m.program.Name, name)
}

func (m *module) reportUnknownRoutines() {
	for _, name := range m.Routines {
		if !slices.ContainsFunc(m.program.Procedures, func(p *meta.Procedure) bool { return m.isNamed(p, name) }) {
			m.report(diag.UnknownRoutine, 0, "%s is selected for restructuring, but is no routine of %s", name, m.program.Name)
		}
	}
}

func (m *module) report(code *diag.Code, line int, format string, args ...any) {
	m.log = append(m.log, code.At(diag.Place{File: m.File, Line: line}, format, args...))
}

// dropCounters removes the variables that restructuring has left unread, and what sets them.
func (m *module) dropCounters() {
	before, after := m.usage, survey(m.program)
	isSpent := func(item *meta.Item) bool {
		return before.isVariable(item) && before.isRead(item) && !after.isRead(item)
	}
	var drop func(block) block
	drop = func(list block) block {
		var kept block
		for _, s := range list {
			if assign, ok := s.Action.(meta.Assign); ok && isSpent(assign.To.Item) {
				s.Action = meta.Nothing{}
			}
			kept = append(kept, meta.MapArms(s, drop))
		}
		return kept
	}
	for _, procedure := range m.program.Procedures {
		procedure.Body = drop(procedure.Body)
	}
	m.program.Storage, m.usage = slices.DeleteFunc(m.program.Storage, isSpent), after
}

func (m *module) declareFlags() {
	count := 0
	for _, flag := range m.flags {
		if m.usage.mentions[flag.Item] > 0 {
			m.program.Storage = append(m.program.Storage, flag.Item)
			count++
		}
	}
	if count > 0 {
		m.report(diag.LoopFlags, 0, "flags introduced to end loops: %d", count)
	}
}
