// Package machine is a problem-state S/370 that runs assembled modules, with
// the declared system macros as services.
//
// It is the standard that translations are measured against, so it shares
// only the instruction table with the translator. It decodes each instruction
// from storage, and a program that changes its own code runs as it would on a
// mainframe. The statements are used to find services, to count coverage and
// to say who wrote a byte.
package machine

import (
	"context"
	"fmt"

	"reasmgen/internal/asm"
	"reasmgen/internal/codepage"
)

// Job is a job step: the modules to link, and what they run on.
type Job struct {
	Modules []*asm.Module
	Main    string // a module or an entry point
	Parm    string
	Inputs  map[string][]byte  // the contents of the host's files, by DD name
	EBCDIC  map[string]bool    // the DD names whose files hold raw records, not lines
	Lengths map[string]int     // LRECL for the control blocks that leave it out
	Formats map[string]string  // RECFM, likewise
	Keys    map[string]asm.Key // of VSAM clusters

	Shift           int   // bytes by which the modules lie higher than usual
	MaxInstructions int64 // 0 means DefaultMaxInstructions
}

// DefaultMaxInstructions is the limit of a job that sets none.
const DefaultMaxInstructions = 500_000_000

// Ending says how a run ended.
type Ending uint8

// The ways a run ends.
const (
	Running   Ending = iota
	Returned         // the main program returned
	Abended          // a program check, or an ABEND
	Exhausted        // a limit was reached
	Refused          // the program needs something that the machine or the job lacks
)

// Result is the state of a run.
type Result struct {
	Ending       Ending
	ReturnCode   int32  // register 15
	NoReturnCode bool   // register 15 was left holding an address
	Abend        string // S0C7, U0100
	Reason       string // for every ending but Returned
	Missing      string // the DD name of the input whose lack ended the run
	Site         *Site  // the last statement that ran
	Instructions int64
	Console      *Output
	Files        map[string]*Output // by DD name
}

// Site is a statement that can run, at its place in storage.
type Site struct {
	Module    *asm.Module
	Statement *asm.Statement
	Address   uint32
	Runs      int64
	Branches  int64 // the runs after which control went elsewhere
	number    int32
}

// Machine is a loaded job.
type Machine struct {
	Result
	cpu       cpu
	job       Job
	page      *codepage.Page
	sites     []*Site // by number; number 0 is no site
	siteAt    []int32 // by half the address
	origins   map[*asm.Module]uint32
	externals map[string]uint32
	missing   map[uint32]string // the addresses given to names that nothing defines
	blocks    []controlBlock
	open      map[uint32]*openFile // by the address of the control block
	cards     *openFile            // what XREAD reads
	heap      heap
	vsam      vsam
	written   int // bytes of output
}

// stop ends a run from inside a service.
type stop struct {
	ending        Ending
	abend, reason string
}

func refuse(format string, args ...any) stop {
	return stop{ending: Refused, reason: fmt.Sprintf(format, args...)}
}

func abend(code, format string, args ...any) stop {
	return stop{Abended, code, fmt.Sprintf(format, args...)}
}

// Run steps until the program ends or the context does. Before each step it
// calls before, if that is not nil, and pauses if it returns false.
func (m *Machine) Run(ctx context.Context, before func(next *Site) bool) {
	for m.Ending == Running {
		if m.Instructions%4096 == 0 && ctx.Err() != nil {
			m.end(stop{ending: Exhausted, reason: "the time limit was reached"})
			return
		}
		if before != nil && !before(m.Next()) {
			return
		}
		m.Step()
	}
}

// Step runs one instruction or service.
func (m *Machine) Step() {
	if m.Ending != Running {
		return
	}
	defer m.catch()
	c, site := &m.cpu, m.Next()
	c.branched, c.overflowed = false, false
	if m.Instructions >= m.job.MaxInstructions {
		panic(stop{ending: Exhausted, reason: fmt.Sprintf("the limit of %d instructions was reached", m.job.MaxInstructions)})
	}
	m.Instructions++
	if site == nil {
		m.runOutsideStatements()
	} else {
		m.runSite(site)
	}
	if c.next == exitAddress {
		m.finish()
	}
}

func (m *Machine) runOutsideStatements() {
	if name, found := m.missing[m.cpu.next]; found {
		panic(refuse("it calls %s, which is not among the sources", name))
	}
	m.cpu.cycle()
}

func (m *Machine) runSite(site *Site) {
	c, statement := &m.cpu, site.Statement
	m.Site, c.writer = site, site.number
	site.Runs++
	switch statement.Kind {
	case asm.Service:
		c.next += uint32(statement.Length)
		m.serve(site)
	case asm.Unknown:
		panic(refuse("%s could not be assembled", statement.Operation))
	default:
		for at := range statement.Operands {
			if statement.Operands[at].Unbased {
				panic(refuse("no USING covers an operand of %s", statement.Operation))
			}
		}
		c.cycle()
		if c.origin != site.Address {
			m.countExecuted()
		}
	}
	site.Branches += int64(bit(c.branched))
}

// countExecuted credits the target of an EX with a run.
func (m *Machine) countExecuted() {
	if target := m.SiteAt(m.cpu.origin); target != nil {
		target.Runs++
		target.Branches += int64(bit(m.cpu.branched))
	}
}

func (m *Machine) catch() {
	switch raised := recover().(type) {
	case nil:
	case check:
		m.end(abend(fmt.Sprintf("S0C%X", uint8(raised)), "%s", checkNames[raised]))
	case unsupported:
		m.end(refuse("the machine does not run %s", string(raised)))
	case stop:
		m.end(raised)
	default:
		panic(raised)
	}
}

func (m *Machine) end(how stop) { m.Ending, m.Abend, m.Reason = how.ending, how.abend, how.reason }

// finish closes what is still open, as the system does at the end of a step.
func (m *Machine) finish() {
	for _, file := range m.open {
		m.flush(file)
	}
	code := get[uint32](&m.cpu, 15)
	m.Ending, m.ReturnCode = Returned, int32(code)
	m.NoReturnCode = code&amode31 >= exitAddress && m.cpu.holds(code&amode31, 0)
}
