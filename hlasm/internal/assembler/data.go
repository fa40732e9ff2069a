package assembler

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"reasmgen/hlasm/internal/constant"
	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

const (
	maxWritten   = 4 * maxImage // bytes of constants, counting those that ORG writes over
	maxConstants = 1 << 20      // values that are described or relocated one by one
)

// shape is an operand of DC or DS with its duplication factor and modifiers evaluated.
type shape struct {
	*constant.Operand
	count     int
	modifiers constant.Modifiers // Bits is 0 without a length modifier
}

func bytesOf(bits int) int { return (bits + 7) / 8 }

func (s *shape) bitsOf(value string) int {
	if s.Length != "" {
		return s.modifiers.Bits
	}
	return 8 * s.ImplicitLength(value)
}

var noValue = []string{""}

// values has one empty value for an operand without any.
func (s *shape) values() []string {
	if s.Values == nil {
		return noValue
	}
	return s.Values
}

func (s *shape) firstValue() string { return s.values()[0] }

// start is the bit at which the operand begins, if the one before ended at the given bit.
func (s *shape) start(bit int) int {
	if s.Bits {
		return bit
	}
	return 8 * roundUp(bytesOf(bit), s.Alignment())
}

// size is the operand's length in bits, or a number beyond any section.
func (s *shape) size() int {
	const beyond = 1 << 40
	one := 0
	for _, value := range s.values() {
		one += s.bitsOf(value)
	}
	if s.count > 0 && one > beyond/s.count {
		return beyond
	}
	return one * s.count
}

func (a *Assembler) measure(it *item, operand *constant.Operand) (shape, error) {
	s := shape{Operand: operand, count: 1}
	var first error
	read := func(into *int, text, what string, low, high int) {
		if text != "" && first == nil {
			*into, first = a.bounded(it, text, what, low, high)
		}
	}
	unit, shortest := 8, 1
	if operand.Bits {
		unit = 1
	}
	if operand.Values == nil || operand.Type == 'C' {
		shortest = 0
	}
	read(&s.count, operand.Duplication, "duplication factor", 0, math.MaxInt32)
	read(&s.modifiers.Bits, operand.Length, "length", shortest, operand.MaxLength()*8/unit)
	read(&s.modifiers.Scale, operand.Scale, "scale", -187, 346)
	read(&s.modifiers.Exponent, operand.Exponent, "exponent", -85, 75)
	s.modifiers.Bits *= unit
	return s, first
}

func (a *Assembler) prepareData(it *item) (err error) {
	if err = a.mendOperands(it); err != nil {
		return err
	}
	if text, found := strings.CutSuffix(it.operands, ","); found && text != "" {
		it.operands = text
		a.tolerate(it, "the comma after the last operand is ignored")
	}
	it.constants, err = constant.ParseAll(it.operands)
	return err
}

// prepareChannelWord rewrites CCW as the constants that it stands for.
func (a *Assembler) prepareChannelWord(it *item) (err error) {
	operands := card.Split(it.operands)
	if len(operands) != 4 {
		return fmt.Errorf("%s takes 4 operands, not %d", it.Operation, len(operands))
	}
	form := "0D,AL1(%s),AL3(%s),AL1(%s,0),AL2(%s)"
	if it.Operation == "CCW1" {
		form = "0D,AL1(%[1]s,%[3]s),AL2(%[4]s),AL4(%[2]s)"
	}
	it.constants, err = constant.ParseAll(fmt.Sprintf(form, operands[0], operands[1], operands[2], operands[3]))
	return err
}

func (a *Assembler) placeData(it *item) error {
	if err := a.occupy(it, it.constants[0].Alignment(), 0); err != nil {
		return err
	}
	bit := 8 * it.Location.Offset
	for i := range it.constants {
		s, err := a.measure(it, &it.constants[i])
		if err != nil {
			return err
		}
		if i == 0 && it.symbol != nil {
			it.symbol.describe(&s)
		}
		bit = s.start(bit) + s.size()
	}
	it.Length = bytesOf(bit) - it.Location.Offset
	return a.moveTo(bytesOf(bit))
}

func (a *Assembler) generateData(it *item) error {
	w := dataWriter{Assembler: a, it: it, bit: 8 * it.Location.Offset}
	initialise := it.Operation != "DS" && it.Location.In(asm.Control)
	for i := range it.constants {
		s, err := a.measure(it, &it.constants[i])
		if err != nil {
			return err
		}
		if s.Values == nil && s.count > 0 && initialise {
			a.tolerate(it, "DC has an operand without a value, which is taken as DS")
		}
		if err := w.write(&s, initialise && s.Values != nil); err != nil {
			return err
		}
	}
	return nil
}

// dataWriter describes the operands of one statement, and writes them into the image.
type dataWriter struct {
	*Assembler
	it     *item
	bit    int  // where the next value goes
	packed bool // the last value had a length in bits

	tolerated bool
}

func (w *dataWriter) write(s *shape, initialise bool) error {
	w.bit = s.start(w.bit)
	values, rounds, count := s.values(), s.count, 1
	if s.count == 0 || len(values) == 1 && !s.Bits && (!s.IsAddress() || !expr.UsesCounter(values[0])) {
		values, rounds, count = values[:1], 1, s.count
	}
	w.described += rounds * len(values)
	if initialise {
		w.written += s.size() / 8
	}
	if w.described > maxConstants || w.written > maxWritten {
		w.described -= rounds * len(values)
		return faultf(diag.LimitExceeded, "the module has more than %d constants, or %d bytes of them", maxConstants, maxWritten)
	}
	for range rounds {
		for _, value := range values {
			if initialise && count > 0 {
				if err := w.store(s, value, count); err != nil {
					return err
				}
			}
			w.describe(s, s.bitsOf(value), count, initialise)
		}
	}
	return nil
}

// describe adds a value to the statement's constants, and moves past it. A run
// of values with lengths in bits is one constant of plain bytes.
func (w *dataWriter) describe(s *shape, bits, count int, initialised bool) {
	c := asm.Constant{Offset: w.bit / 8, Length: bytesOf(bits), Count: count, Type: s.StorageType(), Initialised: initialised}
	w.bit += bits * count
	packed := s.Bits && count > 0
	if packed {
		if last := len(w.it.Constants) - 1; w.packed {
			c.Offset, w.it.Constants = w.it.Constants[last].Offset, w.it.Constants[:last]
		}
		c.Length, c.Type = bytesOf(w.bit)-c.Offset, 'X'
	}
	w.it.Constants, w.packed = append(w.it.Constants, c), packed
}

func (w *dataWriter) location() asm.Value {
	return asm.Value{Section: w.it.Location.Section, Offset: w.bit / 8}
}

// store writes count copies of a value.
func (w *dataWriter) store(s *shape, value string, count int) error {
	bits := s.bitsOf(value)
	length := bytesOf(bits)
	if length == 0 && s.Type == 'C' {
		return nil
	}
	if s.Bits {
		return w.storeBits(s, value, bits)
	}
	area := w.storage(w.location(), length*count)
	clear(area)
	target, err := w.encode(s, area[:length], value, bits)
	for filled := length; filled < len(area); filled *= 2 {
		copy(area[filled:], area[:filled])
	}
	if err != nil || target.Section == nil {
		return err
	}
	if len(w.relocations)+count > maxConstants {
		return faultf(diag.LimitExceeded, "the module has more than %d address constants", maxConstants)
	}
	for i := range count {
		w.relocate(asm.Relocation{Offset: w.bit/8 + i*length, Length: length, Target: target})
	}
	return nil
}

func (w *dataWriter) storeBits(s *shape, value string, bits int) error {
	field := make([]byte, bytesOf(bits))
	target, err := w.encode(s, field, value, bits)
	if target.Section != nil {
		return fmt.Errorf("the address %s cannot have a length in bits", value)
	}
	skip := 8*len(field) - bits
	if s.LeftAligned() {
		skip = 0
	}
	first := w.bit % 8
	area := w.storage(w.location(), bytesOf(first+bits))
	clear(area[bytesOf(first):])
	for i := range bits {
		from, to := skip+i, first+i
		area[to/8] |= field[from/8] >> (7 - from%8) & 1 << (7 - to%8)
	}
	return err
}

// encode fills a field with one value, and gives the address that the loader must relocate, if any.
func (w *dataWriter) encode(s *shape, field []byte, value string, bits int) (asm.Value, error) {
	if s.IsAddress() {
		// In a literal, * is the instruction that uses it; elsewhere, this very constant.
		here := item{source: w.it.source, Statement: asm.Statement{Location: w.location()}}
		return w.addressConstant(cmp.Or(w.it.user, &here), s, field, value, bits)
	}
	modifiers := s.modifiers
	modifiers.Bits = bits
	err := s.Encode(field, value, modifiers, w.module.Page)
	if errors.Is(err, constant.ErrUnsigned) {
		w.tolerateOnce(err.Error() + ", so it is negative as a signed number")
		return asm.Value{}, nil
	}
	return asm.Value{}, err
}

// tolerateOnce keeps a duplication factor from repeating an entry.
func (w *dataWriter) tolerateOnce(message string) {
	if !w.tolerated {
		w.tolerated = true
		w.tolerate(w.it, "%s", message)
	}
}
