package verify

import (
	"context"
	"fmt"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
)

// byteAt is a byte of storage just after some number of instructions.
type byteAt struct {
	address      uint32
	instructions int64
}

// origin is what is known of how a byte got its value.
type origin struct {
	field  string
	writer *machine.Site
	source *byteAt // what the writer copied or converted, if it was a field
}

// maxOrigins is how many moves back a byte is followed.
const maxOrigins = 3

// blame names the field at a difference and the statement that wrote it, then
// the field that this statement took it from, and so on. It runs the original
// again to find out.
func (s *session) blame(ctx context.Context, run *original, d Difference) (text string) {
	if d.Source == nil {
		return ""
	}
	if d.Source.Address != 0 && d.Offset < len(d.Source.Data) {
		next, label := &byteAt{d.Source.Address + uint32(d.Offset), d.Source.Instruction}, "field"
		for n := 0; n < maxOrigins && next != nil; n++ {
			found := s.trace(ctx, run, *next)
			if found.field != "" {
				text, label = text+row(label, found.field), "from"
			}
			text, next = text+s.statementRows("written by", found.writer), found.source
		}
	}
	return text + s.statementRows("put out by", d.Source.Site)
}

func (s *session) statementRows(label string, site *machine.Site) string {
	if site == nil || s.isDriver(s.step.ModuleOf(site.Module)) {
		return ""
	}
	text := row(label, jobstep.Describe(site.Statement))
	if s.Edited == "" {
		for _, line := range s.step.Translation(site) {
			text += row("", line)
		}
	}
	return text
}

func (s *session) trace(ctx context.Context, run *original, wanted byteAt) (found origin) {
	m, err := s.step.Load(run.inputs)
	if err != nil {
		return found
	}
	sources := map[*machine.Site]*byteAt{}
	m.Run(ctx, func(next *machine.Site) bool {
		if m.Instructions == wanted.instructions {
			return false
		}
		if source := sourceOf(m, next, wanted.address); source != nil {
			sources[next] = source
		}
		return true
	})
	found.writer = m.Writer(wanted.address)
	found.source = sources[found.writer]
	if module, offset := m.Locate(wanted.address); module != nil {
		found.field = jobstep.FieldAt(module, offset)
		if s.isDriver(s.step.ModuleOf(module)) {
			found.field = s.driver.describe(found.field)
		}
	}
	if named := targetName(found.writer); named != "" && !strings.Contains(found.field, named) {
		found.field = strings.TrimSuffix(named+", in "+found.field, ", in ")
	}
	return found
}

// sourceOf gives the byte that a statement is about to copy or convert to an address, if it is.
func sourceOf(m *machine.Machine, site *machine.Site, address uint32) *byteAt {
	if site == nil || site.Statement.Instruction == nil {
		return nil
	}
	name, operands := site.Statement.Instruction.Name, site.Statement.Operands
	if name != "MVC" && name != "ED" && name != "EDMK" && name != "UNPK" && name != "PACK" && name != "ZAP" {
		return nil
	}
	to, from := m.OperandAddress(site, operands[0]), m.OperandAddress(site, operands[1])
	isLiteral := strings.Contains(site.Statement.Text, ",=")
	if address-to >= uint32(operands[0].Length) || isLiteral || from+1 == to {
		return nil
	}
	if name == "MVC" {
		from += address - to
	}
	return &byteAt{from, m.Instructions}
}

// targetName gives the DSECT field that a statement stores into, which no address would show.
func targetName(site *machine.Site) string {
	if site == nil {
		return ""
	}
	for _, operand := range site.Statement.Operands {
		if operand.Kind != asm.Storage {
			continue
		}
		if operand.Target.In(asm.Dummy) && len(operand.Symbols) > 0 {
			return operand.Symbols[0].Name
		}
		break
	}
	return ""
}

func (s *session) reportDifferences(ctx context.Context, run *original, differences []Difference) {
	for _, d := range differences {
		fmt.Fprintf(s.out, "\n%s%s", d, s.blame(ctx, run, d))
	}
	if isDataCheck(run.Abend) && !s.Profile.Checks {
		fmt.Fprintf(s.out, "\nA translation stops at %s only if the profile has \"checks: true\".\n", run.Abend)
	}
}

// isDataCheck tells the abends that the profile's checks reproduce.
func isDataCheck(abend string) bool { return abend == "S0C7" || abend == "S0C9" || abend == "S0CB" }
