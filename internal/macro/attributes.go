package macro

import (
	"strings"
	"unicode/utf8"

	"reasmgen/internal/card"
	"reasmgen/internal/isa"
	"reasmgen/internal/macro/operand"
	"reasmgen/internal/macro/structured"
)

// attribute reads what follows T', L' or their kin.
func (e *evaluator) attribute(letter byte) value {
	if letter == 'N' {
		r := e.reference(false)
		n, err := e.p.numberOf(e.frame, r)
		e.check(err)
		return count(n)
	}
	subject := e.attributeSubject()
	switch letter {
	case 'K':
		return count(utf8.RuneCountInString(subject))
	case 'T':
		return text(string(e.p.typeOf(e.frame, subject)))
	case 'O':
		return text(e.p.operationType(strings.ToUpper(subject)))
	case 'D':
		_, defined := e.p.assembler.Attributes(leadingSymbol(subject))
		return boolean(defined)
	}
	return count(e.measure(letter, subject))
}

func (e *evaluator) attributeSubject() string {
	switch e.peek() {
	case '&':
		return e.variable().String()
	case '=':
		start := e.pos
		e.pos++
		e.symbol()
		if e.peek() == '(' {
			e.pos += strings.IndexByte(e.text[e.pos:], ')') + 1
		} else {
			e.quoted()
		}
		return e.text[start:e.pos]
	}
	name := e.symbol()
	if name == "" {
		e.unexpected("a symbol")
	}
	return name
}

// measure is L', S' or I'.
func (e *evaluator) measure(letter byte, subject string) int {
	known, found := e.p.describe(subject)
	switch {
	case subject == "":
		return 0
	case !found:
		if _, isTerm := selfDefining(subject, e.p.Page); !isTerm {
			e.fail("%c'%s is not known here: the symbol is undefined, or is yet to be generated", letter, subject)
		}
		return 1
	case letter == 'S':
		return known.Scale
	case letter == 'I':
		return known.Integer
	}
	return known.Length
}

func (p *processor) typeOf(f *frame, written string) rune {
	written = operand.At(operand.Entries(written), 0)
	if written == "" {
		return 'O'
	}
	if _, isTerm := selfDefining(written, p.Page); isTerm {
		return 'N'
	}
	if known, found := p.describe(written); found {
		return rune(known.Type)
	}
	if f.call != nil && written == f.call.list[0] {
		return 'M'
	}
	return 'U'
}

// leadingSymbol is the symbol that an operand or its first sublist entry begins with.
func leadingSymbol(written string) string {
	written = strings.TrimLeft(written, "(")
	end := card.SymbolEnd(written, 0)
	if strings.HasPrefix(written[end:], "'") {
		return ""
	}
	return strings.ToUpper(written[:end])
}

// describe gives the attributes of a literal, or of an operand's leading symbol.
func (p *processor) describe(written string) (card.Attributes, bool) {
	if constant, isLiteral := strings.CutPrefix(written, "="); isLiteral {
		return p.assembler.Preview(&card.Statement{Operation: "DC", Operands: constant}), true
	}
	return p.attributes(leadingSymbol(written))
}

// attributes describes a symbol, looking ahead in the open code if it is not yet defined.
func (p *processor) attributes(name string) (card.Attributes, bool) {
	if known, found := p.assembler.Attributes(name); found {
		return known, true
	}
	s := p.labelled(name)
	if s == nil {
		return card.Attributes{}, false
	}
	op := p.resolve(s.Operation)
	if !op.isInstruction() {
		return card.Attributes{Type: 'M', Length: 1}, true
	}
	if dependsOnVariables(s.Operands) {
		return card.Attributes{}, false
	}
	ahead := *s
	ahead.Operation = op.name
	return p.assembler.Preview(&ahead), true
}

// dependsOnVariables reports whether substitution could change the attributes
// that operands give. It cannot if it is only in a value of explicit length.
func dependsOnVariables(operands string) bool {
	modifiers, _, quoted := strings.Cut(operands, "'")
	if quoted && strings.ContainsAny(modifiers, "Ll") {
		operands = modifiers
	}
	return strings.Contains(strings.ReplaceAll(operands, "&&", ""), "&")
}

// labelled finds the statement of the open code that has this name field.
func (p *processor) labelled(name string) *card.Statement {
	if p.labels == nil {
		p.labels = map[string]*card.Statement{}
		for _, s := range p.source.own {
			label := strings.ToUpper(s.Label)
			if _, taken := p.labels[label]; !taken && card.IsSymbol(label) && s.Operation != "OPSYN" && s.Operation != "TITLE" {
				p.labels[label] = s
			}
		}
	}
	return p.labels[name]
}

// operationType is O'.
func (p *processor) operationType(name string) string {
	op := p.resolve(name)
	instruction, isMachine := isa.Lookup(op.name)
	switch {
	case op.macro != nil || p.libraries[op.name] != nil:
		return "M"
	case op.deleted:
		return "U"
	case isMachine && instruction.Extended:
		return "E"
	case isMachine:
		return "O"
	case card.IsDirective(op.name) || conditional(op.name) != nil:
		return "A"
	case p.Library.has(op.name) || p.Declarations.Has(op.name) || structured.IsMacro(op.name):
		return "S"
	}
	return "U"
}

// absolute gives the value of an operand that is an expression of numbers alone.
func (p *processor) absolute(expression string) (int, bool) {
	e := p.evaluator(p.inputs[0], expression)
	n := e.arithmeticExpression()
	return int(n), e.finish() == nil
}
