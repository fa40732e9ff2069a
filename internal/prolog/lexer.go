package prolog

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	fullStop
	nameToken
	quotedToken
	varToken
	numberToken
	codesToken
	punctuation
)

type token struct {
	kind   tokenKind
	text   string
	number Term
	line   int
}

func (t token) is(mark string) bool { return t.kind == punctuation && t.text == mark }

func (t token) String() string {
	switch t.kind {
	case endOfText:
		return "the end of the text"
	case fullStop:
		return "the end of the clause"
	}
	return strconv.Quote(t.text)
}

// lexer splits a source into tokens. Its place is that of the next byte.
type lexer struct {
	Place
	text   string
	offset int
}

func newLexer(source Source) lexer {
	return lexer{Place: Place{source.Name, 1}, text: strings.TrimPrefix(source.Text, "\uFEFF")}
}

func (l *lexer) syntaxError(line int, format string, args ...any) *raised {
	formal := New("syntax_error", Atom(fmt.Sprintf(format, args...)))
	return &raised{thrown: &Error{Place{l.File, line}, New("error", formal, NewVar())}}
}

// peek returns the byte so far ahead, or 0 past the end.
func (l *lexer) peek(ahead int) byte {
	if l.offset+ahead < len(l.text) {
		return l.text[l.offset+ahead]
	}
	return 0
}

func (l *lexer) skipWhile(test func(byte) bool) {
	for test(l.peek(0)) {
		l.offset++
	}
}

func isLayout(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

func (l *lexer) skipLayout() {
	for {
		rest, length := l.text[l.offset:], 1
		switch c := l.peek(0); {
		case c == '\n':
			l.Line++
		case isLayout(c):
		case c == '%':
			if length = strings.IndexByte(rest, '\n'); length < 0 {
				length = len(rest)
			}
		case c == '/' && l.peek(1) == '*':
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				panic(l.syntaxError(l.Line, "a comment is not closed"))
			}
			length, l.Line = len(comment)+len("/**/"), l.Line+strings.Count(comment, "\n")
		default:
			return
		}
		l.offset += length
	}
}

func (l *lexer) next() token {
	l.skipLayout()
	start, t := l.offset, token{kind: nameToken, line: l.Line}
	switch c := l.peek(0); {
	case start == len(l.text):
		t.kind = endOfText
	case isLower(c):
		l.skipWhile(isAlphanumeric)
	case isVarStart(c):
		t.kind = varToken
		l.skipWhile(isAlphanumeric)
	case isDigit(c):
		t.kind, t.number = numberToken, l.number("")
	case c == '\'':
		return token{kind: quotedToken, text: l.quoted(), line: t.line}
	case c == '"' || c == '`':
		return token{kind: codesToken, text: l.quoted(), line: t.line}
	case strings.IndexByte("(),|[]{}", c) >= 0:
		t.kind = punctuation
		l.offset++
	case c == '!' || c == ';':
		l.offset++
	case c == '.' && (start+1 == len(l.text) || isLayout(l.peek(1)) || l.peek(1) == '%'):
		t.kind = fullStop
		l.offset++
	case isSymbolChar(c):
		l.skipWhile(isSymbolChar)
	default:
		r, _ := utf8.DecodeRuneInString(l.text[start:])
		panic(l.syntaxError(l.Line, "%q may stand only in quotes", r))
	}
	t.text = l.text[start:l.offset]
	return t
}

// number reads the number that starts here; sign is "" or "-".
func (l *lexer) number(sign string) Term {
	if l.peek(0) == '0' {
		if l.peek(1) == '\'' {
			return l.integer(sign+strconv.Itoa(int(l.characterCode())), 10)
		}
		if base := radix(l.peek(1)); digitValue(l.peek(2)) < base {
			l.offset += 2
			return l.integer(sign+l.digits(base), base)
		}
	}
	start := l.offset
	whole := l.digits(10)
	if l.peek(0) != '.' || !isDigit(l.peek(1)) {
		return l.integer(sign+whole, 10)
	}
	l.offset++
	l.skipWhile(isDigit)
	if c := l.peek(1); l.peek(0)|' ' == 'e' && (isDigit(c) || (c == '+' || c == '-') && isDigit(l.peek(2))) {
		l.offset += 2
		l.skipWhile(isDigit)
	}
	f, err := strconv.ParseFloat(sign+l.text[start:l.offset], 64)
	if err != nil {
		panic(l.syntaxError(l.Line, "the number is too large"))
	}
	return Float(f)
}

func radix(letter byte) int {
	switch letter {
	case 'x':
		return 16
	case 'o':
		return 8
	case 'b':
		return 2
	}
	return 0
}

// digitValue is 16 for a byte that is no hexadecimal digit.
func digitValue(c byte) int {
	if isDigit(c) {
		return int(c - '0')
	}
	if c |= ' '; 'a' <= c && c <= 'f' {
		return int(c-'a') + 10
	}
	return 16
}

func (l *lexer) digits(base int) string {
	start := l.offset
	l.skipWhile(func(c byte) bool { return digitValue(c) < base })
	return l.text[start:l.offset]
}

func (l *lexer) integer(digits string, base int) Term {
	n, err := strconv.ParseInt(digits, base, 64)
	if err != nil {
		panic(l.syntaxError(l.Line, "the integer %s does not fit in 64 bits", digits))
	}
	return Int(n)
}

// characterCode reads 0'c.
func (l *lexer) characterCode() rune {
	l.offset += len("0'")
	if l.peek(0) == '\'' && l.peek(1) == '\'' {
		l.offset++
	}
	return l.quotedRune()
}

func (l *lexer) quoted() string {
	quote := l.peek(0)
	l.offset++
	var text strings.Builder
	for {
		switch c := l.peek(0); {
		case c == quote && l.peek(1) == quote:
			text.WriteByte(quote)
			l.offset += 2
		case c == quote:
			l.offset++
			return text.String()
		case c == '\\' && l.peek(1) == '\n':
			l.offset, l.Line = l.offset+2, l.Line+1
		default:
			text.WriteRune(l.quotedRune())
		}
	}
}

func (l *lexer) quotedRune() rune {
	r, size := utf8.DecodeRuneInString(l.text[l.offset:])
	l.offset += size
	switch {
	case size == 0 || r == '\n':
		panic(l.syntaxError(l.Line, "a quote is not closed on its line"))
	case r == utf8.RuneError && size == 1:
		panic(l.syntaxError(l.Line, "the text is not UTF-8"))
	case r == '\\':
		return l.escape()
	}
	return r
}

// escape reads what follows a backslash.
func (l *lexer) escape() rune {
	const letters, meanings = "abfnrtves\\'\"`", "\a\b\f\n\r\t\v\x1b \\'\"`"
	if i := strings.IndexByte(letters, l.peek(0)); i >= 0 {
		l.offset++
		return rune(meanings[i])
	}
	base := 8
	if l.peek(0) == 'x' {
		base = 16
		l.offset++
	}
	code, err := strconv.ParseInt(l.digits(base), base, 32)
	if err != nil || l.peek(0) != '\\' || !utf8.ValidRune(rune(code)) {
		panic(l.syntaxError(l.Line, `unknown escape sequence; write \\ for a backslash`))
	}
	l.offset++
	return rune(code)
}
