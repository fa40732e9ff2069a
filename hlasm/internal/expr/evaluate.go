package expr

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
)

// MaxDepth is how deeply parentheses and signs may nest.
const MaxDepth = 255

// ErrTooDeep is the error for an expression beyond MaxDepth.
var ErrTooDeep = fmt.Errorf("the expression nests more than %d deep", MaxDepth)

var errOverflow = errors.New("the value does not fit in 32 bits")

// Term is a symbol, a literal or the location counter.
type Term struct {
	Value                  asm.Value
	Length, Scale, Integer int
	Type                   byte
	Symbol                 *asm.Symbol // nil unless the term is a symbol
}

// Scope gives meaning to the terms of an expression.
type Scope interface {
	// Symbol looks up a name in upper case.
	Symbol(name string) (Term, error)
	// Counter is the meaning of *.
	Counter() (Term, error)
	// Literal reads the literal at the start of text, and says how long it is.
	Literal(text string) (Term, int, error)
	Page() *codepage.Page
}

// Result is an expression's value, and what it was written with.
type Result struct {
	Value     asm.Value
	Length    int           // the length attribute of the leftmost term
	Symbols   []*asm.Symbol // without those that are only asked for an attribute
	Qualifier string        // the label of a USING, in upper case
	Character bool          // has a C'…' term
}

// Evaluate gives the value of an expression in 32-bit arithmetic.
func Evaluate(text string, scope Scope) (Result, error) {
	return whole(parser{text: text, scope: scope})
}

// EvaluateWide is Evaluate in the 64-bit arithmetic of AD constants.
func EvaluateWide(text string, scope Scope) (Result, error) {
	return whole(parser{text: text, scope: scope, wide: true})
}

// Prefix evaluates the expression at the start of text, and gives what follows it.
func Prefix(text string, scope Scope) (result Result, rest string, err error) {
	p := parser{text: text, scope: scope}
	err = p.run()
	return p.result, text[p.at:], err
}

func whole(p parser) (Result, error) {
	err := p.run()
	if err == nil && p.at < len(p.text) {
		err = p.unexpected()
	}
	return p.result, err
}

// UsesCounter reports whether * stands as a term in operands.
func UsesCounter(operands string) bool {
	if strings.IndexByte(operands, '*') < 0 {
		return false
	}
	for i := range card.Unquoted(operands) {
		if operands[i] == '*' && (i == 0 || strings.IndexByte("(,+-*/", operands[i-1]) >= 0) {
			return true
		}
	}
	return false
}

type parser struct {
	text   string
	at     int
	depth  int
	terms  int
	wide   bool
	scope  Scope
	result Result
}

func (p *parser) run() error {
	total, err := p.expression()
	if err == nil {
		p.result.Value, err = total.value()
	}
	return err
}

func (p *parser) peek() byte {
	if p.at < len(p.text) {
		return p.text[p.at]
	}
	return 0
}

func (p *parser) unexpected() error {
	switch {
	case p.text == "":
		return errors.New("an operand is missing")
	case p.at == len(p.text):
		return fmt.Errorf("the expression %s ends too soon", p.text)
	default:
		return fmt.Errorf("%s cannot be read from %s on", p.text, p.text[p.at:])
	}
}

// narrow wraps a result to 32 bits, where both signed and unsigned values fit.
func (p *parser) narrow(s *sum) error {
	if p.wide {
		return nil
	}
	if s.number < math.MinInt32 || s.number > math.MaxUint32 {
		return errOverflow
	}
	s.number = int64(int32(s.number))
	return nil
}

func (p *parser) expression() (sum, error) {
	left, err := p.product()
	for err == nil && (p.peek() == '+' || p.peek() == '-') {
		var right sum
		if right, err = p.addend(); err == nil {
			err = errors.Join(left.add(&right), p.narrow(&left))
		}
	}
	return left, err
}

func (p *parser) addend() (sum, error) {
	negative := p.peek() == '-'
	p.at++
	addend, err := p.product()
	if negative {
		addend.negate()
	}
	return addend, err
}

func (p *parser) product() (sum, error) {
	left, err := p.factor()
	for err == nil && (p.peek() == '*' || p.peek() == '/') {
		operator := p.peek()
		p.at++
		var right sum
		if right, err = p.factor(); err == nil {
			left, err = p.multiply(&left, operator, &right)
		}
	}
	return left, err
}

func (p *parser) multiply(left *sum, operator byte, right *sum) (sum, error) {
	a, errLeft := left.value()
	b, errRight := right.value()
	if errLeft != nil || errRight != nil || a.Section != nil || b.Section != nil {
		return sum{}, fmt.Errorf("%s multiplies or divides an address", p.text)
	}
	var result sum
	switch {
	case operator == '*':
		result.number = left.number * right.number
	case right.number != 0: // the assembler divides by zero to give zero
		result.number = left.number / right.number
	}
	return result, p.narrow(&result)
}

func (p *parser) factor() (sum, error) {
	c := p.peek()
	if c != '(' && c != '+' && c != '-' {
		return p.term()
	}
	if p.depth++; p.depth > MaxDepth {
		return sum{}, ErrTooDeep
	}
	defer func() { p.depth-- }()
	p.at++
	if c == '(' {
		return p.parenthesised()
	}
	value, err := p.factor()
	if c == '-' {
		value.negate()
	}
	return value, err
}

func (p *parser) parenthesised() (sum, error) {
	value, err := p.expression()
	if err != nil {
		return value, err
	}
	if p.peek() != ')' {
		return value, p.unexpected()
	}
	p.at++
	return value, nil
}
