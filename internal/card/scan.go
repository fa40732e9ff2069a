package card

import (
	"iter"
	"strings"
)

// IsSymbolStart reports whether an ordinary symbol may begin with c.
func IsSymbolStart(c byte) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '@' || c == '#' || c == '$' || c == '_'
}

// IsSymbolPart reports whether c may stand in an ordinary symbol.
func IsSymbolPart(c byte) bool { return IsSymbolStart(c) || c >= '0' && c <= '9' }

// SymbolEnd is the index after the run of symbol characters that begins at start.
func SymbolEnd(text string, start int) int {
	for start < len(text) && IsSymbolPart(text[start]) {
		start++
	}
	return start
}

// IsSymbol reports whether all of text is an ordinary symbol.
func IsSymbol(text string) bool {
	return text != "" && IsSymbolStart(text[0]) && SymbolEnd(text, 0) == len(text)
}

// IsAttributeQuote reports whether the apostrophe at text[i], which is outside
// any string, belongs to an attribute reference such as L'FIELD.
func IsAttributeQuote(text string, i int) bool {
	if i == 0 || i+1 >= len(text) || strings.IndexByte("ltkndiso", text[i-1]|0x20) < 0 {
		return false
	}
	if i > 1 && (IsSymbolPart(text[i-2]) || text[i-2] == '&') {
		return false
	}
	switch next := text[i+1]; next {
	case '*', '=':
		return true
	case '&':
		end := SymbolEnd(text, i+2) // D'&VALUE' is a constant
		return end == len(text) || text[end] != '\''
	default:
		return IsSymbolStart(next)
	}
}

// StringEnd is the index after the string whose opening apostrophe is at
// text[start], or -1 if it is not closed.
func StringEnd(text string, start int) int {
	for i := start + 1; i < len(text); i++ {
		if text[i] != '\'' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '\'' {
			return i + 1
		}
		i++
	}
	return -1
}

// Split divides operands at the commas outside strings and parentheses.
// Empty text has no operands.
func Split(operands string) []string { return AppendSplit(nil, operands) }

// AppendSplit is Split, adding to a list that the caller may reuse.
func AppendSplit(list []string, operands string) []string {
	if operands == "" {
		return list
	}
	start, depth := 0, 0
	for i := 0; i < len(operands); i++ {
		switch c := operands[i]; {
		case c == '\'':
			i = skipQuote(operands, i)
		case c == '(':
			depth++
		case c == ')':
			depth = max(depth-1, 0)
		case c == ',' && depth == 0:
			list = append(list, operands[start:i])
			start = i + 1
		}
	}
	return append(list, operands[start:])
}

// Unquoted yields the index of each byte of text that is neither an apostrophe nor in a string.
func Unquoted(text string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i < len(text); i++ {
			if text[i] == '\'' {
				i = skipQuote(text, i)
			} else if !yield(i) {
				return
			}
		}
	}
}

// GroupEnd is the index after the parenthesis that closes the one at text[start], or -1.
func GroupEnd(text string, start int) int {
	depth := 0
	for i := range Unquoted(text[start:]) {
		switch text[start+i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return start + i + 1
			}
		}
	}
	return -1
}

// skipQuote is the index of the last byte of whatever the apostrophe at text[i] begins.
func skipQuote(text string, i int) int {
	if IsAttributeQuote(text, i) {
		return i
	}
	if end := StringEnd(text, i); end >= 0 {
		return end - 1
	}
	return len(text) - 1
}

// OperandsEnd is the index of the blank that ends the operand field at the
// start of text, or its length. In conditional assembly, blanks inside
// parentheses are part of the field.
func OperandsEnd(text string, conditional bool) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\'':
			i = skipQuote(text, i)
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == ' ' && (depth <= 0 || !conditional):
			return i
		}
	}
	return len(text)
}

func isConditional(operation string) bool {
	switch operation {
	case "AIF", "AIFB", "AGO", "AGOB", "SETA", "SETB", "SETC", "ACTR":
		return true
	}
	return false
}
