package asm

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// String prints the module as a listing: sections, statements with their
// bytes and resolved operands, symbols, and relocations.
func (m *Module) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "module %s, start %06X, code page %s\n", m.Name, m.Start, m.Page.Name)
	for _, s := range m.Sections {
		fmt.Fprintf(&out, "%-8s %06X %06X %s\n", [...]string{"control", "dummy", "external"}[s.Kind], s.Start, s.Length, s.Name)
	}
	out.WriteString("\n line offset bytes\n")
	for _, s := range m.Statements {
		out.WriteString(strings.TrimRight(m.line(s), " ") + "\n")
	}
	out.WriteString("\nsymbols\n")
	for _, name := range slices.Sorted(maps.Keys(m.Symbols)) {
		s := m.Symbols[name]
		fmt.Fprintf(&out, "%-16s %c %5d %s\n", name, s.Type, s.Length, s.Value)
	}
	if len(m.Relocations) > 0 {
		out.WriteString("\nrelocations\n")
	}
	for _, r := range m.Relocations {
		fmt.Fprintf(&out, "%06X %d %s\n", r.Offset, r.Length, r.Target)
	}
	return out.String()
}

func (m *Module) line(s *Statement) string {
	const shownBytes = 8
	offset, code, text := "", "", s.Text
	switch s.Kind {
	case Comment:
		text = "*" + s.Remark
	case Directive, Equate:
	case Unknown:
		offset, code = fmt.Sprintf("%06X", s.Location.Offset), "unknown"
	case Data, Instruction, Service:
		offset = fmt.Sprintf("%06X", s.Location.Offset)
		if s.Location.In(Control) && s.Operation != "DS" {
			code = fmt.Sprintf("%X", m.Image[s.Location.Offset:][:min(s.Length, shownBytes)])
		}
	}
	generated := ' '
	if s.Member != "" {
		generated = '+'
	}
	return fmt.Sprintf("%5d %6s %-16s%c%-40s %s", s.Place.Line, offset, code, generated, text, s.resolved())
}

// resolved shows what the operands came to.
func (s *Statement) resolved() string {
	operands := make([]string, len(s.Operands))
	for i, operand := range s.Operands {
		operands[i] = operand.String()
	}
	switch {
	case s.Instruction != nil:
		return fmt.Sprintf("; %s %s", s.Instruction.Name, strings.Join(operands, ","))
	case s.Request != nil:
		return fmt.Sprintf("; %s %s %q", s.Request.Name, strings.Join(operands, ","), s.Request.Text)
	case s.File != nil:
		return fmt.Sprintf("; file %+v", *s.File)
	default:
		return ""
	}
}

func (v Value) String() string {
	if v.Section == nil {
		return fmt.Sprint(v.Offset)
	}
	return fmt.Sprintf("%s%+d", cmp.Or(v.Section.Name, "(unnamed)"), v.Offset-v.Section.Start)
}

func (o Operand) String() string {
	switch o.Kind {
	case Register:
		return fmt.Sprintf("r%d", o.Number)
	case Immediate:
		return fmt.Sprint(o.Number)
	case Relative:
		return o.Target.String()
	case Storage:
		middle := fmt.Sprintf("r%d", o.Index)
		if o.Length > 0 {
			middle = fmt.Sprint(o.Length)
		} else if o.Index == 0 {
			middle = ""
		}
		if o.Unbased {
			return fmt.Sprintf("%s(%s)", o.Target, middle)
		}
		return fmt.Sprintf("%d(%s,r%d)", o.Displacement, middle, o.Base)
	default:
		return ""
	}
}
