package constant

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/codepage"
)

// ErrUnsigned says that a fixed-point value was encoded, but fits only as an unsigned number.
var ErrUnsigned = errors.New("fits only without a sign")

// Modifiers are the values of an operand's modifiers.
type Modifiers struct {
	Bits            int // the length of a value
	Scale, Exponent int
}

// Encode writes a value that is not an address into field, which holds zeros.
func (o *Operand) Encode(field []byte, value string, modifiers Modifiers, page *codepage.Page) error {
	var err error
	switch o.traits.family {
	case text:
		err = o.encodeText(field, value, page)
	case bitString:
		err = o.encodeBits(field, value)
	case decimal:
		err = o.encodeDecimal(field, value)
	case fixed:
		err = encodeFixed(field, value, modifiers)
	default:
		err = o.encodeFloat(field, value, modifiers)
	}
	if err != nil {
		return fmt.Errorf("%c'%s' %w", o.Type, value, err)
	}
	return nil
}

func (o *Operand) encodeText(field []byte, value string, page *codepage.Page) error {
	if o.Type == 'G' {
		return errors.New("is double-byte text, which is not supported")
	}
	encoded, err := expr.Characters(value, o.Extension, page)
	if err != nil {
		return fmt.Errorf("cannot be encoded: %w", err)
	}
	blank, err := expr.Characters(" ", o.Extension, page)
	for i := copy(field, encoded); i < len(field); i++ {
		field[i] = blank[i%len(blank)]
	}
	return err
}

// putDigit sets the digit of the given width that stands so many places from
// the right. One beyond the field is cut off.
func putDigit(field []byte, place, width int, digit byte) {
	if i := len(field) - 1 - place*width/8; i >= 0 {
		field[i] |= digit << (place * width % 8)
	}
}

var errNoDigits = errors.New("has no digits")

func (o *Operand) encodeBits(field []byte, value string) error {
	width := 4
	if o.Type == 'B' {
		width = 1
	}
	if value == "" {
		return errNoDigits
	}
	for i := range len(value) {
		digit, err := strconv.ParseUint(value[i:i+1], 1<<width, 8)
		if err != nil {
			return fmt.Errorf("has a character that is no digit of base %d", 1<<width)
		}
		putDigit(field, len(value)-1-i, width, byte(digit))
	}
	return nil
}

func cutSign(value string) (magnitude string, negative bool) {
	if magnitude, negative = strings.CutPrefix(value, "-"); negative {
		return magnitude, true
	}
	return strings.TrimPrefix(value, "+"), false
}

func (o *Operand) encodeDecimal(field []byte, value string) error {
	const plus, minus, zone = 0xC, 0xD, 0xF0
	digits, negative := cutSign(value)
	digits = strings.Replace(digits, ".", "", 1)
	if digits == "" || countDigits(digits) != len(digits) {
		return errNotNumber
	}
	sign := byte(plus)
	if negative {
		sign = minus
	}
	width, first := 4, 1
	if o.Type == 'Z' {
		width, first, sign = 8, 0, sign<<4
		for i := range len(field) - 1 {
			field[i] = zone
		}
	}
	putDigit(field, 0, width, sign)
	for i := range len(digits) {
		putDigit(field, first+len(digits)-1-i, width, digits[i]-'0')
	}
	return nil
}

// PutInteger writes the low bytes of a number, most significant first.
func PutInteger(field []byte, value int64) {
	for i := len(field) - 1; i >= 0; i-- {
		field[i] = byte(value)
		value >>= 8
	}
}
