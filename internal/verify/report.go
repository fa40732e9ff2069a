package verify

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/premise"
	"reasmgen/internal/report"
)

// reach says which ways control has left a statement.
type reach uint8

const (
	ran reach = 1 << iota
	branched
	fellThrough
)

// coverage is what all the compared runs have reached.
type coverage map[*asm.Statement]reach

func reachOf(site *machine.Site) (r reach) {
	if site.Runs > 0 {
		r |= ran
	}
	if site.Branches > 0 {
		r |= branched
	}
	if site.Branches < site.Runs {
		r |= fellThrough
	}
	return r
}

func (c coverage) add(m *machine.Machine) {
	for _, site := range m.Sites() {
		c[site.Statement] |= reachOf(site)
	}
}

// gain counts the statements at which a run reached something new.
func (c coverage) gain(m *machine.Machine) (count int) {
	for _, site := range m.Sites() {
		if reachOf(site)&^c[site.Statement] != 0 {
			count++
		}
	}
	return count
}

// decides reports whether a statement may or may not branch.
func decides(statement *asm.Statement) bool {
	in := statement.Instruction
	if in == nil {
		return statement.Request != nil && statement.Request.Name == asm.Get
	}
	switch in.Format {
	case isa.RRMask, isa.RXMask, isa.RIMask, isa.RILMask:
		return statement.Operands[0].Number%15 != 0
	case isa.RIERegister, isa.RIESigned, isa.RIEUnsigned, isa.RRS, isa.RISSigned, isa.RISUnsigned:
		return true
	default:
		if strings.HasSuffix(in.Name, "R") && strings.HasPrefix(in.Name, "BCT") {
			return statement.Operands[1].Number != 0
		}
		return slices.ContainsFunc([]string{"BCT", "BRCT", "BX", "BRX"}, func(stem string) bool { return strings.HasPrefix(in.Name, stem) })
	}
}

// countedSites leaves out the driver and padding.
func (s *session) countedSites(m *machine.Machine) []*machine.Site {
	return slices.DeleteFunc(slices.Clone(m.Sites()), func(site *machine.Site) bool {
		idle := s.coverage[site.Statement] == 0 && site.Statement.Operation == "NOPR"
		return idle || site.Statement.Kind == asm.Unknown || s.isDriver(s.step.ModuleOf(site.Module))
	})
}

func (s *session) reportCoverage(m *machine.Machine) {
	sites := s.countedSites(m)
	var gaps []string
	var reached, directions, taken int
	for n, site := range sites {
		r := s.coverage[site.Statement]
		if r&ran != 0 {
			reached++
		} else if n == 0 || s.coverage[sites[n-1].Statement] != 0 || sites[n-1].Module != site.Module {
			gaps = append(gaps, "never ran      "+jobstep.Describe(site.Statement)+s.gapEnd(sites[n:]))
		}
		if !decides(site.Statement) {
			continue
		}
		directions += 2
		switch r {
		case ran | branched | fellThrough:
			taken += 2
		case ran | branched:
			taken, gaps = taken+1, append(gaps, "always taken   "+jobstep.Describe(site.Statement))
		case ran | fellThrough:
			taken, gaps = taken+1, append(gaps, "never taken    "+jobstep.Describe(site.Statement))
		}
	}
	fmt.Fprintf(s.out, "\nCoverage: the inputs reached %d of %d instructions and %d of %d branch directions.\n", reached, len(sites), taken, directions)
	for _, gap := range gaps {
		fmt.Fprintln(s.out, " ", gap)
	}
}

// gapEnd says how far a run of instructions that never ran goes on.
func (s *session) gapEnd(sites []*machine.Site) string {
	last := 0
	for last+1 < len(sites) && s.coverage[sites[last+1].Statement] == 0 && sites[last+1].Module == sites[0].Module {
		last++
	}
	if line := sites[last].Statement.Place.Line; line != sites[0].Statement.Place.Line {
		return fmt.Sprintf("  (to line %d)", line)
	}
	return ""
}

func (s *session) reportAgreement(run *original) {
	fmt.Fprintf(s.out, "%s: the original and the translation agree.\n", s.name())
	fmt.Fprint(s.out, row("console", counted(len(run.Console.Records), "line")))
	for _, dd := range sortedKeys(run.Files) {
		fmt.Fprint(s.out, row(report.Printable(dd), counted(len(run.Files[dd].Records), "record")))
	}
	fmt.Fprint(s.out, row("end", jobstep.Ending(run.Machine)))
}

func counted(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

func (s *session) reportBreaches(heading string, breaches []premise.Breach) {
	if len(breaches) > 0 {
		fmt.Fprintf(s.out, "\n%s\n", heading)
	}
	for _, breach := range breaches {
		fmt.Fprintf(s.out, "  %-14s %s: %s\n", breach.Premise, jobstep.Describe(breach.Statement), breach.Detail)
	}
}

// reportUnchecked lists the assumptions that a run might have broken unseen.
func (s *session) reportUnchecked() {
	var places []string
	for _, assumption := range s.step.Assumptions() {
		if place := assumption.Statement.Place; !premise.Checkable(assumption) && s.coverage[assumption.Statement] != 0 {
			places = append(places, fmt.Sprintf("%s:%d", filepath.Base(place.File), place.Line))
		}
	}
	if slices.Sort(places); len(places) > 0 {
		fmt.Fprintf(s.out, "\nNot checked, since the analysis found no bounds for it: in-bounds at %s.\n", report.Printable(strings.Join(slices.Compact(places), ", ")))
	}
}

// reportManual warns that agreement says nothing of what was left for a person.
func (s *session) reportManual() {
	for _, module := range s.step.Modules {
		at := slices.IndexFunc(module.Log, func(entry diag.Entry) bool { return entry.Code.Severity == diag.Manual })
		if at >= 0 && s.Edited == "" {
			entry := module.Log[at]
			fmt.Fprintf(s.out, "\n%s\n", report.Printable(fmt.Sprintf("%s needs manual work: line %d: %s", module.Name, entry.Place.Line, entry.Message)))
		}
	}
}
