// Package expr evaluates the assembler's ordinary expressions straight from their text.
package expr

import (
	"errors"

	"reasmgen/internal/asm"
)

var errComplex = errors.New("the expression adds or subtracts addresses that do not pair off")

// sum is a number plus and minus the origins of some sections.
type sum struct {
	number      int64
	plus, minus origins
}

// origins holds sections, packed to the left.
type origins [3]*asm.Section

func (o *origins) add(section *asm.Section) bool {
	for i := range o {
		if o[i] == nil {
			o[i] = section
			return true
		}
	}
	return false
}

func (o *origins) remove(section *asm.Section) bool {
	for i := range o {
		if o[i] == section {
			copy(o[i:], o[i+1:])
			o[len(o)-1] = nil
			return true
		}
	}
	return false
}

func sumOf(value asm.Value) sum {
	return sum{number: int64(value.Offset), plus: origins{value.Section}}
}

func (s *sum) negate() { s.number, s.plus, s.minus = -s.number, s.minus, s.plus }

func (s *sum) add(other *sum) error {
	s.number += other.number
	for i := range other.plus {
		if p := other.plus[i]; p != nil && !s.minus.remove(p) && !s.plus.add(p) {
			return errComplex
		}
		if m := other.minus[i]; m != nil && !s.plus.remove(m) && !s.minus.add(m) {
			return errComplex
		}
	}
	return nil
}

// value reduces the sum to a number or one address. Control sections lie in
// one image, so the distance between two of them is a number.
func (s *sum) value() (asm.Value, error) {
	plus := s.plus
	for _, m := range s.minus {
		if m != nil && (m.Kind != asm.Control || !plus.remove(plus.lastControl())) {
			return asm.Value{}, errComplex
		}
	}
	if plus[1] != nil {
		return asm.Value{}, errComplex
	}
	return asm.Value{Section: plus[0], Offset: int(s.number)}, nil
}

// lastControl is the last control section, or else a section that is not among the origins.
func (o *origins) lastControl() *asm.Section {
	for i := len(o) - 1; i >= 0; i-- {
		if o[i] != nil && o[i].Kind == asm.Control {
			return o[i]
		}
	}
	return &asm.Section{}
}
