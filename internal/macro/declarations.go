package macro

import (
	"strings"
	"sync"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro/declared"
	"reasmgen/internal/prolog"
)

// Declarations are the declared macros. Any number of goroutines may share them.
type Declarations = declared.Set

// LoadDeclarations adds a site's rules files to the embedded declarations.
// A later file wins over an earlier one.
func LoadDeclarations(site ...prolog.Source) (*Declarations, error) {
	set, err := embedded()
	if err != nil || len(site) == 0 {
		return set, err
	}
	return set.Extend(site...)
}

var embedded = sync.OnceValues(declared.Embedded)

func (p *processor) emitDeclared(f *frame, s *card.Statement, expansion declared.Expansion) error {
	if p.Library.has(s.Operation) {
		p.report(s, diag.DeclarationUsed, "the declaration of %s is used, not the library's member of that name", s.Operation)
	}
	for _, remark := range expansion.Remarks {
		entry := s.Entry(remark.Code, "%s: %s", s.Operation, remark.Message)
		entry.Subject = s.Operation
		p.record(entry)
	}
	if !keepsLength(expansion.Statements) {
		return p.emitResized(f, s, expansion.Statements)
	}
	return p.emitExpansion(f, s, expansion.Statements)
}

// surroundings tells a declared macro about the module that calls it.
type surroundings struct{ *processor }

func (m surroundings) NewLabel() string { return m.newLabel() }

func (m surroundings) Defined(name string) bool {
	_, found := m.assembler.Attributes(name)
	return found || m.Labelled(name) != nil
}

func (m surroundings) Labelled(name string) *card.Statement { return m.labelled(name) }

func (m surroundings) Number(expression string) (int, bool) { return m.absolute(expression) }

// Register follows equates, down to a name such as R5 whose own equate is yet to be generated.
func (m surroundings) Register(text string) (int, bool) {
	const maxEquates = 8
	for range maxEquates {
		name := strings.ToUpper(text)
		if value, ok := selfDefining(text, m.Page); ok {
			return int(value), true
		}
		if known, found := m.assembler.Attributes(name); found && known.Absolute {
			return int(known.Value), true
		}
		equate := m.labelled(name)
		if equate == nil {
			number, ok := selfDefining(strings.TrimPrefix(strings.TrimPrefix(name, "REG"), "R"), m.Page)
			return int(number), ok
		}
		if equate.Operation != "EQU" {
			break
		}
		text, _, _ = strings.Cut(equate.Operands, ",")
	}
	return 0, false
}

// Patched reports whether the open code addresses something at an offset from the label.
func (m surroundings) Patched(label string) bool {
	if m.patched == nil {
		m.patched = map[string]bool{}
		for i := range m.source.lines {
			for text, rest, found := strings.Cut(m.source.lines[i].Operands, "+"); found; text, rest, found = strings.Cut(rest, "+") {
				m.patched[strings.ToUpper(text[strings.LastIndexAny(text, ",(-*/")+1:])] = true
			}
		}
	}
	return m.patched[label]
}
