// Package constant reads the operands of DC and DS, and encodes their nominal values.
package constant

import (
	"errors"
	"fmt"
	"strings"

	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/card"
)

// Operand is one operand of DC or DS. Its expressions are still text, empty where absent.
type Operand struct {
	Duplication     string
	Type, Extension byte
	Length          string
	Bits            bool // Length counts bits
	Scale, Exponent string
	Values          []string // nil if there is no nominal value
	traits          *traits
}

// ParseAll reads a whole operand field.
func ParseAll(text string) ([]Operand, error) {
	var operands []Operand
	for {
		operand, size, err := Parse(text)
		if err != nil {
			return nil, err
		}
		operands = append(operands, operand)
		if size == len(text) {
			return operands, nil
		}
		if text[size] != ',' {
			return nil, fmt.Errorf("the constant %s is followed by %s", text[:size], text[size:])
		}
		text = text[size+1:]
	}
}

// Parse reads the operand at the start of text, and says how long it is.
func Parse(text string) (Operand, int, error) {
	s := scanner{text: text}
	var o Operand
	o.Duplication = s.amount(false)
	if err := s.constantType(&o); err != nil {
		return o, 0, err
	}
	s.modifiers(&o)
	s.nominal(&o)
	return o, s.at, s.err
}

type scanner struct {
	text string
	at   int
	err  error
}

// peek gives the next character, a letter in upper case.
func (s *scanner) peek() byte {
	if s.at == len(s.text) {
		return 0
	}
	c := s.text[s.at]
	if c >= 'a' && c <= 'z' {
		c -= 'a' - 'A'
	}
	return c
}

func (s *scanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

// through takes the text up to end, which is negative if a delimiter is missing.
func (s *scanner) through(end int, delimiter string) string {
	if end < 0 {
		s.err = fmt.Errorf("%s lacks a closing %s", s.text, delimiter)
		s.at = len(s.text)
		return "()"
	}
	taken := s.text[s.at:end]
	s.at = end
	return taken
}

func (s *scanner) group() string { return s.through(card.GroupEnd(s.text, s.at), "parenthesis") }

// amount takes a number or an expression in parentheses, if there is one.
func (s *scanner) amount(signed bool) string {
	start := s.at
	if signed && !s.accept('+') {
		s.accept('-')
	}
	if s.peek() == '(' {
		s.group()
		return s.text[start:s.at]
	}
	for s.peek() >= '0' && s.peek() <= '9' {
		s.at++
	}
	return s.text[start:s.at]
}

func (s *scanner) constantType(o *Operand) error {
	if s.text == "" {
		return errors.New("a constant is missing")
	}
	o.Type = s.peek()
	if o.traits = traitsOf(o.Type); o.traits == nil {
		return fmt.Errorf("%s has no type of constant", s.text)
	}
	s.at++
	if c := s.peek(); strings.IndexByte(o.traits.extensions, c) >= 0 {
		o.Extension = c
		s.at++
	}
	return nil
}

func (s *scanner) modifiers(o *Operand) {
	if s.accept('P') {
		s.modifier(false) // the program type means nothing to the assembler
	}
	if s.accept('L') {
		o.Bits = s.accept('.')
		o.Length = s.modifier(false)
	}
	if s.accept('S') {
		o.Scale = s.modifier(true)
	}
	if s.accept('E') {
		o.Exponent = s.modifier(true)
	}
}

func (s *scanner) modifier(signed bool) string {
	text := s.amount(signed)
	if text == "" {
		s.err = fmt.Errorf("a modifier of %s needs a number, or an expression in parentheses", s.text)
	}
	return text
}

func (s *scanner) nominal(o *Operand) {
	switch {
	case o.IsAddress() && s.peek() == '(':
		if o.Values = card.Split(inside(s.group())); o.Values == nil {
			o.Values = []string{""}
		}
	case !o.IsAddress() && s.peek() == '\'':
		body := inside(s.through(card.StringEnd(s.text, s.at), "apostrophe"))
		if o.traits.family == text {
			o.Values = []string{expr.Unquote(body)}
		} else {
			o.Values = strings.Split(strings.ReplaceAll(body, " ", ""), ",")
		}
	}
}

func inside(delimited string) string { return delimited[1 : len(delimited)-1] }
