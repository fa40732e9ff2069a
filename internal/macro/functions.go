package macro

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"reasmgen/internal/card"
	"reasmgen/internal/macro/operand"
)

func dequote(s string) string { return strings.TrimSuffix(strings.TrimPrefix(s, "'"), "'") }

// stringFunctions are the built-in functions of one string.
var stringFunctions = map[string]func(string) value{
	"UPPER":   func(s string) value { return text(mapLetters(s, 'a', 'A')) },
	"LOWER":   func(s string) value { return text(mapLetters(s, 'A', 'a')) },
	"DOUBLE":  func(s string) value { return text(operand.Double(s)) },
	"DCVAL":   func(s string) value { return text(operand.Undouble(s)) },
	"DEQUOTE": func(s string) value { return text(dequote(s)) },
	"DCLEN":   func(s string) value { return count(utf8.RuneCountInString(operand.Undouble(s))) },
	"ISBIN":   func(s string) value { return isNumeral(s, 2, 32, 32) },
	"ISDEC":   func(s string) value { return isNumeral(s, 10, 10, 31) },
	"ISHEX":   func(s string) value { return isNumeral(s, 16, 8, 32) },
	"ISSYM":   func(s string) value { return boolean(card.IsSymbol(s) && len(s) <= 63) },
}

// mapLetters changes the case of the 26 letters, and of no others.
func mapLetters(s string, from, to rune) string {
	return strings.Map(func(r rune) rune {
		if r >= from && r < from+26 {
			return r - from + to
		}
		return r
	}, s)
}

func isNumeral(s string, base, digits, bits int) value {
	_, err := strconv.ParseUint(s, base, bits)
	return boolean(err == nil && len(s) <= digits)
}

// isConversion recognises A2B, C2X and their like.
func isConversion(name string) bool {
	const forms = "ABCDX"
	return len(name) == 3 && name[1] == '2' && name[0] != name[2] &&
		strings.IndexByte(forms, name[0]) >= 0 && strings.IndexByte(forms, name[2]) >= 0
}

// isPrefixFunction reports whether a function may be written without parentheses, as (UPPER '&X').
func isPrefixFunction(name string) bool {
	return name == "UPPER" || name == "LOWER" || name == "DOUBLE" || name == "BYTE" || name == "SIGNED"
}

func isFunction(name string) bool {
	return stringFunctions[name] != nil || isConversion(name) || isPrefixFunction(name) || name == "INDEX" || name == "FIND"
}

// function reads the arguments of a built-in function and applies it.
func (e *evaluator) function(name string) value {
	if name == "INDEX" || name == "FIND" {
		e.expect('(')
		within := e.expression().String()
		e.expect(',')
		wanted := e.expression().String()
		e.expect(')')
		return search(name, within, wanted)
	}
	var argument value
	if e.text[e.pos] == '(' {
		argument = e.parenthesised()
	} else {
		argument = e.sum()
	}
	result := e.apply(name, argument)
	if result.isText() {
		return e.bounded(result.text)
	}
	return result
}

func (e *evaluator) apply(name string, argument value) value {
	switch {
	case name == "SIGNED":
		return text(signed(e.number(argument)))
	case name == "BYTE":
		code := e.number(argument)
		if code < 0 || code > 255 {
			e.fail("BYTE of %d", code)
		}
		return text(string(e.p.Page.Decode(byte(code))))
	case !isConversion(name):
		return stringFunctions[name](argument.String())
	case name[0] == 'D' && argument.String() == "" && name[2] != 'A':
		return text("")
	}
	return e.fromBits(name[2], e.toBits(name[0], argument))
}

// search is INDEX, the place of a substring, or FIND, that of any of some characters.
func search(name, within, wanted string) value {
	at := strings.IndexAny(within, wanted)
	if name == "INDEX" && wanted != "" {
		at = strings.Index(within, wanted)
	}
	if at < 0 {
		return number(0)
	}
	return count(utf8.RuneCountInString(within[:at]) + 1)
}

func bitsOf(data []byte) string {
	var bits strings.Builder
	for _, b := range data {
		fmt.Fprintf(&bits, "%08b", b)
	}
	return bits.String()
}

// toBits writes a value of the form A, B, C, D or X in binary digits.
func (e *evaluator) toBits(form byte, v value) string {
	s := v.String()
	switch form {
	case 'B':
		if strings.Trim(s, "01") == "" {
			return s
		}
	case 'C':
		return bitsOf(encode(s, e.p.Page))
	case 'X':
		odd := len(s) % 2
		if data, err := hex.DecodeString("0"[:odd] + s); err == nil {
			return bitsOf(data)[4*odd:]
		}
	default:
		return fmt.Sprintf("%032b", uint32(e.number(v)))
	}
	e.fail("%q is not a string of digits of type %c", s, form)
	return ""
}

func (e *evaluator) fromBits(form byte, bits string) value {
	switch form {
	case 'B':
		return text(bits)
	case 'C':
		return text(spell(bits, 8, e.p.Page.Decode))
	case 'X':
		return text(spell(bits, 4, func(digit byte) rune { return rune("0123456789ABCDEF"[digit]) }))
	}
	n, err := strconv.ParseUint("0"+bits, 2, 32)
	if err != nil {
		e.fail("a value of %d bits does not fit a fullword", len(bits))
	}
	if form == 'D' {
		return text(fmt.Sprintf("%+d", int32(n)))
	}
	return number(int32(n))
}

// spell makes a character of each group of bits, padding on the left.
func spell(bits string, width int, character func(byte) rune) string {
	var s strings.Builder
	var group byte
	for i := range len(bits) {
		group = group<<1 | (bits[i] - '0')
		if (len(bits)-1-i)%width == 0 {
			s.WriteRune(character(group))
			group = 0
		}
	}
	return s.String()
}
