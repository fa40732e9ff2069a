package reference

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
	"reasmgen/internal/isa"
)

// declare writes an entry's facts into the assembled module.
func (p *Plan) declare(b bound) {
	for _, fact := range []struct {
		given bool
		write func(bound) error
	}{
		{b.Is != "", p.declareOperand},
		{b.Occurs > 0, p.declareTable},
		{b.Entry != "", p.declareEntry},
		{b.Targets != nil, p.declareTargets},
		{b.RecordLength > 0, checkRecordLength},
	} {
		if !fact.given {
			continue
		}
		if err := fact.write(b); err != nil {
			p.Log = append(p.Log, b.disproved("%v", err))
		}
	}
}

// varies reports whether an operand is addressed through a register of the programmer's choice.
func varies(operand asm.Operand) bool {
	return operand.Kind == asm.Storage && (operand.Index != 0 || operand.Base != 0 && !operand.Target.In(asm.Control))
}

// declareOperand marks the operand of the given number, or else each one that varies.
func (p *Plan) declareOperand(b bound) error {
	marked := false
	for _, s := range b.statements {
		for i := range s.Operands {
			if operand := &s.Operands[i]; varies(*operand) && (b.Operand == 0 || b.Operand == i+1) {
				operand.Taken, marked = asm.Taken(b.Is), true
			}
		}
	}
	if !marked {
		return fmt.Errorf("no such operand is addressed through a register, so none can be a %s", b.Is)
	}
	return nil
}

// tableSuffix makes the name of a table's element from its label.
const tableSuffix = "-entry"

// declareTable lays an array over the storage that begins at a label.
func (p *Plan) declareTable(b bound) error {
	label := p.symbol(b)
	if label == nil || !label.Value.In(asm.Control) || label.Definition == nil {
		return errors.New("a table must begin at a label in a control section")
	}
	start, size := label.Value.Offset, cmp.Or(b.Size, label.Length)
	end, storage := start+size*b.Occurs, ir.NewMap(p.Module)
	for offset := start; offset < end; offset++ {
		if !storage.IsData(offset) {
			return fmt.Errorf("%d entries of %d bytes do not fit: the data at %s ends after %d bytes", b.Occurs, size, label.Name, offset-start)
		}
	}
	for _, d := range storage.Within(start, start+1) {
		if d.Symbol == label && d.Count > 1 && d.OwnEnd() > end {
			return fmt.Errorf("%s is declared with %d bytes, more than %d entries of %d", label.Name, d.OwnEnd()-start, b.Occurs, size)
		}
	}
	p.addTable(label, size, b.Occurs)
	return nil
}

// addTable gives the table the label, unless that names more than one entry as a whole.
func (p *Plan) addTable(label *asm.Symbol, size, count int) {
	first := label.Definition
	table := &asm.Statement{
		Kind: asm.Data, Table: true, Place: first.Place, Location: label.Value, Operation: "DS", Label: label,
		Constants: []asm.Constant{{Offset: label.Value.Offset, Length: size, Count: count, Type: 'C'}},
	}
	if label.Length > size {
		table.Label = &asm.Symbol{Name: label.Name + tableSuffix, Value: label.Value, Length: size, Type: 'C', Definition: table}
	} else if first.Label = nil; label.Length == size && len(first.Constants) > 0 {
		table.Constants[0].Type = first.Constants[0].Type
	}
	table.Text = fmt.Sprintf("%s DS %d%cL%d", table.Label.Name, count, table.Constants[0].Type, size)
	p.Module.Statements = slices.Insert(p.Module.Statements, slices.Index(p.Module.Statements, first)+1, table)
}

// checkTable holds a table against the accesses that the analysis found in it.
func (p *Plan) checkTable(b bound, facts analysis.Facts) []diag.Entry {
	label := p.symbol(b)
	if label == nil {
		return nil
	}
	start, size := label.Value.Offset, cmp.Or(b.Size, label.Length)
	for _, field := range facts.Fields {
		switch {
		case field.Stride == 0 || field.Offset < start || field.Offset >= start+size:
		case field.Stride%size != 0 && size%field.Stride != 0:
			return []diag.Entry{b.disproved("the program steps through %s by %d bytes, not by %d", label.Name, field.Stride, size)}
		case field.Offset+(field.Count-1)*field.Stride >= start+size*(b.Occurs+1):
			return []diag.Entry{b.disproved("the program can reach %d entries of %s", (field.Count-1)*field.Stride/size+1, label.Name)}
		}
	}
	return nil
}

func isCode(s *asm.Statement) bool { return s.Kind == asm.Instruction || s.Kind == asm.Service }

// codeAt reports whether an instruction starts at an address.
func (p *Plan) codeAt(at asm.Value) bool {
	return at.In(asm.Control) && slices.ContainsFunc(p.Module.Statements, func(s *asm.Statement) bool { return isCode(s) && s.Location == at })
}

func (p *Plan) declareEntry(b bound) error {
	at := b.statements[0].Location
	if label := p.symbol(b); label != nil {
		at = label.Value
	} else if first := slices.IndexFunc(b.statements, isCode); first >= 0 {
		at = b.statements[first].Location
	}
	if !p.codeAt(at) {
		return fmt.Errorf("the entry point %s would not be at an instruction", b.Entry)
	}
	if same := slices.IndexFunc(p.Module.Entries, func(s *asm.Symbol) bool { return s.Name == b.Entry }); same >= 0 {
		if p.Module.Entries[same].Value != at {
			return fmt.Errorf("%s is already an entry point at another place", b.Entry)
		}
		return nil
	}
	p.Module.Entries = append(p.Module.Entries, &asm.Symbol{Name: b.Entry, Value: at, Length: 1, Type: 'I', Definition: b.statements[0]})
	slices.SortStableFunc(p.Module.Entries, func(x, y *asm.Symbol) int { return x.Value.Offset - y.Value.Offset })
	return nil
}

// branchesIndirectly reports whether a statement is a branch whose address comes from a register.
func branchesIndirectly(s *asm.Statement) bool {
	if s.Kind != asm.Instruction || !isBranch(s.Instruction) {
		return false
	}
	last := s.Operands[len(s.Operands)-1]
	return last.Kind == asm.Register && last.Number != 0 || varies(last)
}

func isBranch(in *isa.Instruction) bool {
	return slices.Contains(strings.Fields("BC BCR BAL BALR BAS BASR BASSM BSM BCT BCTR BXH BXLE"), in.Name)
}

// declareTargets takes a name that the module does not define for another program.
func (p *Plan) declareTargets(b bound) error {
	branch := b.last(branchesIndirectly)
	if branch == nil {
		return errors.New("the statement is no branch through a register")
	}
	var targets []asm.Value
	for _, name := range b.Targets {
		name = strings.ToUpper(name)
		switch label := p.Module.Symbols[name]; {
		case label == nil || label.Value.In(asm.External):
			targets, p.Callees = append(targets, asm.Value{Section: &asm.Section{Name: name, Kind: asm.External}}), append(p.Callees, name)
		case p.codeAt(label.Value):
			targets = append(targets, label.Value)
		default:
			return fmt.Errorf("the target %s is not an instruction", name)
		}
	}
	branch.Targets = append(branch.Targets, targets...)
	return nil
}

func isFile(s *asm.Statement) bool { return s.File != nil }

func checkRecordLength(b bound) error {
	const longest = 32767
	switch block := b.last(isFile); {
	case block == nil:
		return errors.New("the statement is not the control block of a file")
	case b.RecordLength > longest:
		return fmt.Errorf("no record is longer than %d bytes", longest)
	case block.File.RecordLength != 0 && block.File.RecordLength != b.RecordLength:
		return fmt.Errorf("the control block gives a record length of %d", block.File.RecordLength)
	}
	return nil
}

// DescribeFiles adds the record lengths to what the profile says of the files.
func (p *Plan) DescribeFiles(files map[string]analysis.File) {
	for _, b := range p.entries {
		if b.RecordLength > 0 && checkRecordLength(b) == nil {
			dd := b.last(isFile).File.DD
			file := files[dd]
			file.RecordLength = b.RecordLength
			files[dd] = file
		}
	}
}
