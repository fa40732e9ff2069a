package assembler

import (
	"fmt"
	"strings"

	"reasmgen/hlasm/internal/constant"
	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
)

// pool holds the literals used since the last LTORG.
type pool struct {
	literals []*literal
	byKey    map[literalKey]*literal
	placed   []*literal // in order of address
}

type literalKey struct {
	text string
	user *item // set if the literal mentions *, and so cannot be shared
}

type literal struct {
	item
	attributes symbol
	users      []*item
	even       bool // a relative instruction refers to it
}

func keyOf(user *item, text string) literalKey {
	if expr.UsesCounter(text) {
		return literalKey{text, user}
	}
	return literalKey{text: text}
}

// collectLiterals adds those among some operands to the open pool. Their faults show when the operand is evaluated.
func (a *Assembler) collectLiterals(user *item, operands string, even bool) {
	if strings.IndexByte(operands, '=') < 0 {
		return
	}
	user.pool = a.pool
	for i := range card.Unquoted(operands) {
		if operands[i] != '=' {
			continue
		}
		if operand, size, err := constant.Parse(operands[i+1:]); err == nil && operand.Values != nil {
			l := a.pool.add(user, operands[i:i+1+size], operand)
			l.even, l.users = l.even || even, append(l.users, user)
		}
	}
}

func (p *pool) add(user *item, text string, operand constant.Operand) *literal {
	key := keyOf(user, text)
	if l := p.byKey[key]; l != nil {
		return l
	}
	l := &literal{item: item{source: user.source, user: user, action: &literalAction, constants: []constant.Operand{operand}}}
	l.Statement = asm.Statement{Kind: asm.Data, Place: user.Place, Member: user.Member, Operation: "DC", Text: text, Literal: true}
	if p.byKey == nil {
		p.byKey = map[literalKey]*literal{}
	}
	p.byKey[key] = l
	p.literals = append(p.literals, l)
	return l
}

func (s *scope) Literal(text string) (expr.Term, int, error) {
	user := s.item
	operand, size, err := constant.Parse(text[1:])
	if err != nil {
		return expr.Term{}, 0, err
	}
	text = text[:1+size]
	if operand.Values == nil {
		return expr.Term{}, 0, fmt.Errorf("the literal %s has no value", text)
	}
	var l *literal
	if user.pool != nil {
		l = user.pool.byKey[keyOf(user, text)]
	}
	if l == nil {
		return expr.Term{}, 0, fmt.Errorf("the literal %s cannot stand here", text)
	}
	term := l.attributes.term()
	term.Value, term.Symbol = l.Location, nil
	return term, len(text), l.fault
}

func (a *Assembler) closePool(it *item) error {
	it.pool, a.pool = a.pool, &pool{}
	return nil
}

// placeLastLiterals puts those after the last LTORG at the end of the first control section.
func (a *Assembler) placeLastLiterals() {
	if len(a.pool.literals) == 0 {
		return
	}
	home := a.current.section
	for i := len(a.order) - 1; i >= 0; i-- {
		if s := a.order[i]; s.Kind == asm.Control && (s.Name != "" || s.counters[0].highest > 0) {
			home = s
		}
	}
	it := a.newItem(&card.Statement{Operation: "LTORG", Place: a.items[len(a.items)-1].Place})
	it.counter, it.pool, it.implied = home.counters[len(home.counters)-1], a.pool, true
	a.items = append(a.items, it)
	a.place(it)
}

// placePool lays literals out so that each is aligned: first those whose
// length is a multiple of eight, then of four, then of two, then the rest.
func (a *Assembler) placePool(it *item) error {
	if it.implied {
		a.current.moveTo(a.current.highest)
	}
	if err := a.occupy(it, doubleword, 0); err != nil {
		return err
	}
	p := it.pool
	for _, l := range p.literals {
		a.measureLiteral(l)
	}
	p.placed = p.placed[:0]
	for boundary := doubleword; boundary > 0; boundary /= 2 {
		for _, l := range p.literals {
			if l.fault == nil && l.boundary() == boundary {
				l.fault = a.occupy(&l.item, boundary, l.Length)
				p.placed = append(p.placed, l)
			}
		}
	}
	return nil
}

func (l *literal) boundary() int {
	boundary := min(l.Length&-l.Length, doubleword)
	if l.even {
		return max(boundary, halfword)
	}
	return boundary
}

func (a *Assembler) measureLiteral(l *literal) {
	var s shape
	if s, l.fault = a.measure(l.user, &l.constants[0]); l.fault != nil {
		return
	}
	l.attributes.describe(&s)
	if l.Length = bytesOf(s.size()); l.Length == 0 {
		l.fault = fmt.Errorf("the literal %s takes no storage", l.Text)
	}
}

// generatePool writes the literals. One that could not be laid out is reported
// where it is used; one without a value takes its users with it.
func (a *Assembler) generatePool(it *item) error {
	for _, l := range it.pool.placed {
		if l.fault == nil {
			a.generateItem(&l.item)
		}
		if l.Kind != asm.Unknown {
			continue
		}
		for _, user := range l.users {
			a.fail(user)
		}
	}
	return nil
}
