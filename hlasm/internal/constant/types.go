package constant

import (
	"strings"
	"unicode/utf8"
)

type family uint8

const (
	text family = iota
	bitString
	decimal
	fixed
	floating
	address
)

// MaxLength is the longest that one value can be.
const MaxLength = 1<<24 - 1

type traits struct {
	family     family
	length     int // implicit, and the alignment too; 0 if it follows from the value
	maxLength  int
	extensions string
}

var types = [...]*traits{
	'C': {text, 0, MaxLength, "AEU"},
	'G': {text, 0, MaxLength, ""},
	'X': {bitString, 0, MaxLength, ""},
	'B': {bitString, 0, 256, ""},
	'P': {decimal, 0, 16, ""},
	'Z': {decimal, 0, 16, ""},
	'H': {fixed, 2, 8, ""},
	'F': {fixed, 4, 8, "D"},
	'E': {floating, 4, 8, "HBD"},
	'D': {floating, 8, 8, "HBD"},
	'L': {floating, 16, 16, "HBDQ"},
	'A': {address, 4, 8, "D"},
	'Y': {address, 2, 2, ""},
	'S': {address, 2, 3, "Y"},
	'V': {address, 4, 8, "D"},
	'J': {address, 4, 8, "D"},
	'Q': {address, 4, 8, "DY"},
	'R': {address, 4, 8, "D"},
}

func traitsOf(letter byte) *traits {
	if int(letter) >= len(types) {
		return nil
	}
	return types[letter]
}

// IsAddress reports whether the values are expressions in parentheses.
func (o *Operand) IsAddress() bool { return o.traits.family == address }

// LeftAligned reports whether a value is padded and cut on its right.
func (o *Operand) LeftAligned() bool { return o.traits.family == text || o.traits.family == floating }

// MaxLength is the greatest length modifier, in bytes.
func (o *Operand) MaxLength() int { return o.traits.maxLength }

// Alignment is the boundary that the operand begins on.
func (o *Operand) Alignment() int {
	switch {
	case o.Length != "" || o.traits.length == 0:
		return 1
	case o.Extension == 'Y':
		return 2
	case o.Extension == 'Q':
		return 16
	default:
		return min(o.ImplicitLength(""), 8)
	}
}

// ImplicitLength is the length of a value when there is no length modifier.
func (o *Operand) ImplicitLength(value string) int {
	switch {
	case o.Extension == 'D' && o.traits.family != floating:
		return 8
	case o.Extension == 'Y':
		return 3
	case o.traits.length != 0:
		return o.traits.length
	case o.Extension == 'U':
		return 2 * max(utf8.RuneCountInString(value), 1)
	case o.Values == nil:
		return 1
	}
	switch o.Type {
	case 'X':
		return (len(value) + 1) / 2
	case 'B':
		return (len(value) + 7) / 8
	case 'P':
		return countDigits(value)/2 + 1
	case 'Z':
		return countDigits(value)
	default:
		return utf8.RuneCountInString(value)
	}
}

func countDigits(value string) int {
	count := 0
	for _, c := range []byte(value) {
		if c >= '0' && c <= '9' {
			count++
		}
	}
	return count
}

// StorageType is the type of the data. Text that is not EBCDIC, and floating
// point that is not hexadecimal, count as plain bytes.
func (o *Operand) StorageType() byte {
	foreignText := o.Type == 'C' && (o.Extension == 'A' || o.Extension == 'U')
	foreignFloat := o.traits.family == floating && (o.Extension == 'B' || o.Extension == 'D')
	if foreignText || foreignFloat {
		return 'X'
	}
	return o.Type
}

// TypeAttribute is T' of a symbol that names the operand.
func (o *Operand) TypeAttribute() byte {
	switch {
	case o.Type == 'G':
		return '@'
	case o.Length == "" || o.traits.length == 0:
		return o.Type
	case o.traits.family == fixed:
		return 'G'
	case o.traits.family == floating:
		return 'K'
	default:
		return 'R'
	}
}

// Precision gives S' and I', from the length attribute and the scale modifier.
func (o *Operand) Precision(length, modifier int) (scale, integer int) {
	switch o.traits.family {
	case fixed:
		return modifier, 8*length - modifier - 1
	case floating:
		return modifier, 2*(length-1-length/9) - modifier
	case decimal:
		if o.Values != nil {
			_, fraction, _ := strings.Cut(o.Values[0], ".")
			scale = len(fraction)
		}
		if o.Type == 'P' {
			return scale, 2*length - scale - 1
		}
		return scale, length - scale
	default:
		return 0, 0
	}
}
