package macro

import (
	"strconv"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/macro/operand"
)

const maxString = 4064 // characters in a SETC value

// concatenation reads a term, and the strings that are joined to it.
func (e *evaluator) concatenation() value {
	left := e.term()
	for left.isText() && (e.acceptAdjacent('.') || strings.HasPrefix(e.text[e.pos:], "'")) {
		left = e.bounded(left.text + e.term().String())
	}
	return left
}

func (e *evaluator) bounded(s string) value {
	if len(s) > maxString && len([]rune(s)) > maxString {
		e.fail("a string is longer than %d characters", maxString)
		return text("")
	}
	e.check(e.p.charge(len(s)))
	return text(s)
}

func (e *evaluator) term() value {
	defer e.descend()()
	switch c := e.peek(); {
	case c == '\'':
		return e.substring(e.quoted())
	case c == '(':
		return e.duplicated(e.parenthesised())
	case c == '&':
		v := e.variable()
		if v.kind == character {
			v.kind = unquoted
		}
		return v
	case card.IsSymbolPart(c):
		return e.namedTerm()
	}
	e.unexpected("a term")
	return value{}
}

// duplicated takes a value in parentheses as a duplication factor, if a string follows.
func (e *evaluator) duplicated(v value) value {
	rest := e.text[e.pos:]
	name := rest[:card.SymbolEnd(rest, 0)]
	if !strings.HasPrefix(rest, "'") && (!isFunction(strings.ToUpper(name)) || !strings.HasPrefix(rest[len(name):], "(")) {
		return v
	}
	times, s := int(e.number(v)), e.term().String()
	if times < 0 {
		e.fail("the duplication factor is %d", times)
		return text("")
	}
	if s != "" {
		s = strings.Repeat(s, min(times, 4*maxString/len(s)+1))
	}
	return e.bounded(s)
}

// quoted reads a string, in which two apostrophes stand for one.
func (e *evaluator) quoted() string {
	var s strings.Builder
	e.expect('\'')
	for e.pos < len(e.text) {
		if !e.acceptAdjacent('\'') {
			e.copyNext(&s)
			continue
		}
		if !e.acceptAdjacent('\'') {
			return s.String()
		}
		s.WriteByte('\'')
	}
	e.unexpected("the closing apostrophe")
	return ""
}

// substring applies a following (start,length) to s. What lies outside s is left out.
func (e *evaluator) substring(s string) value {
	if !e.acceptAdjacent('(') {
		return e.bounded(s)
	}
	characters := []rune(s)
	start, length := int(e.arithmeticExpression()), len(characters)
	e.expect(',')
	if !e.accept('*') {
		length = int(e.arithmeticExpression())
	}
	e.expect(')')
	if start < 1 || start > len(characters) || length < 1 {
		return text("")
	}
	return e.bounded(string(characters[start-1 : min(start-1+length, len(characters))]))
}

// namedTerm reads a number, a self-defining term, an attribute, a function or an ordinary symbol.
func (e *evaluator) namedTerm() value {
	written := e.symbol()
	name, rest := strings.ToUpper(written), e.text[e.pos:]
	switch {
	case len(name) == 1 && strings.Contains("TLSIKNDO", name) && e.acceptAdjacent('\''):
		return e.attribute(name[0])
	case isFunction(name) && (strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, " ") && isPrefixFunction(name)):
		return e.function(name)
	case strings.HasPrefix(rest, "'"):
		written += "'" + strings.ReplaceAll(e.quoted(), "'", "''") + "'"
	}
	return number(e.number(text(written)))
}

// selfDefining gives the value of a decimal, binary, hexadecimal or character term.
func selfDefining(term string, page *codepage.Page) (int32, bool) {
	prefix, quoted, found := strings.Cut(term, "'")
	if !found {
		n, err := strconv.ParseUint(term, 10, 31)
		return int32(n), err == nil
	}
	if card.StringEnd(term, len(prefix)) != len(term) {
		return 0, false
	}
	digits, base := strings.TrimSuffix(quoted, "'"), 2
	switch strings.ToUpper(prefix) {
	case "B":
	case "X":
		base = 16
	case "C", "CE":
		digits = bitsOf(encode(operand.Undouble(digits), page))
	default:
		return 0, false
	}
	n, err := strconv.ParseUint(digits, base, 32)
	return int32(n), err == nil
}

func parseSigned(s string) (int32, bool) {
	n, err := strconv.ParseInt(s, 10, 32)
	return int32(n), err == nil
}

func signed(n int32) string { return strconv.Itoa(int(n)) }

func encode(s string, page *codepage.Page) []byte {
	codes := make([]byte, 0, len(s))
	for _, r := range s {
		code, _ := page.Encode(r)
		codes = append(codes, code)
	}
	return codes
}
