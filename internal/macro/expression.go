package macro

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"reasmgen/internal/card"
)

const maxNesting = 200 // of an expression

// evaluator works out a conditional-assembly expression as it reads it. One
// grammar serves SETA, SETB and SETC: values carry their kind. After the first
// fault it stands at the end of the text, and its results mean nothing.
type evaluator struct {
	p       *processor
	frame   *frame
	text    string
	pos     int
	logical bool // NOT negates a number's truth, not its bits
	nesting int
	err     error
}

func (p *processor) evaluator(f *frame, text string) *evaluator {
	return &evaluator{p: p, frame: f, text: text}
}

func (e *evaluator) check(err error) {
	if err != nil {
		e.err, e.pos = cmp.Or(e.err, err), len(e.text)
	}
}

func (e *evaluator) fail(format string, args ...any) {
	if e.err == nil {
		e.check(fmt.Errorf(format, args...))
	}
}

func (e *evaluator) unexpected(wanted string) {
	if e.peek() == 0 {
		e.fail("%s is missing at the end of %q", wanted, e.text)
	} else {
		e.fail("%s is expected at %q", wanted, e.text[e.pos:])
	}
}

// finish gives the first fault, which may be that text is left over.
func (e *evaluator) finish() error {
	if e.peek(); e.pos < len(e.text) {
		e.unexpected("the end of the operand")
	}
	return e.err
}

// descend counts a level of recursion, and returns what undoes that.
func (e *evaluator) descend() func() {
	if e.nesting++; e.nesting > maxNesting {
		e.fail("the expression is nested more than %d deep", maxNesting)
	}
	return func() { e.nesting-- }
}

// peek skips blanks and gives the next byte, or 0 at the end.
func (e *evaluator) peek() byte {
	for ; e.pos < len(e.text); e.pos++ {
		if e.text[e.pos] != ' ' {
			return e.text[e.pos]
		}
	}
	return 0
}

func (e *evaluator) accept(c byte) bool { return e.peek() == c && e.acceptAdjacent(c) }

func (e *evaluator) acceptAdjacent(c byte) bool {
	if e.pos == len(e.text) || e.text[e.pos] != c {
		return false
	}
	e.pos++
	return true
}

func (e *evaluator) expect(c byte) {
	if !e.accept(c) {
		e.unexpected(fmt.Sprintf("%q", string(c)))
	}
}

func (e *evaluator) symbol() string {
	start := e.pos
	e.pos = card.SymbolEnd(e.text, start)
	return e.text[start:e.pos]
}

// operator takes one of the words and gives it, or gives "".
func (e *evaluator) operator(words ...string) string {
	if !card.IsSymbolStart(e.peek()) {
		return ""
	}
	end := card.SymbolEnd(e.text, e.pos)
	for _, word := range words {
		if strings.EqualFold(e.text[e.pos:end], word) {
			e.pos = end
			return word
		}
	}
	return ""
}

func (e *evaluator) arithmeticExpression() int32 {
	logical := e.logical
	e.logical = false
	n := e.number(e.expression())
	e.logical = logical
	return n
}

func (e *evaluator) parenthesised() value {
	e.expect('(')
	v := e.expression()
	e.expect(')')
	return v
}

func (e *evaluator) expression() value { return e.connect([]string{"XOR", "OR", "AND"}) }

// connect reads operands joined by the first connective, which binds more loosely than the others.
func (e *evaluator) connect(connectives []string) value {
	if len(connectives) == 0 {
		return e.negation()
	}
	left := e.connect(connectives[1:])
	for e.operator(connectives[0]) != "" {
		left = e.combine(connectives[0], left, e.connect(connectives[1:]))
	}
	return left
}

// combine works on the bits of two numbers, and otherwise on truth.
func (e *evaluator) combine(connective string, left, right value) value {
	result := arithmetic
	if left.kind == binary || right.kind == binary {
		result = binary
	}
	a, b := e.convert(left, result).number, e.convert(right, result).number
	switch connective {
	case "AND":
		a &= b
	case "OR":
		a |= b
	default:
		a ^= b
	}
	return value{kind: result, number: a}
}

func (e *evaluator) negation() value {
	if e.operator("NOT") == "" {
		return e.relation()
	}
	defer e.descend()()
	v := e.negation()
	if e.logical || v.kind == binary {
		return boolean(!e.truth(v))
	}
	return number(^e.number(v))
}

func (e *evaluator) relation() value {
	left := e.shift()
	relation := e.operator("EQ", "NE", "LT", "LE", "GT", "GE")
	if relation == "" {
		return left
	}
	order := e.compare(left, e.shift())
	switch relation {
	case "EQ":
		return boolean(order == 0)
	case "NE":
		return boolean(order != 0)
	case "LT":
		return boolean(order < 0)
	case "LE":
		return boolean(order <= 0)
	case "GT":
		return boolean(order > 0)
	}
	return boolean(order >= 0)
}

// compare puts the shorter string first, and strings of one length in EBCDIC order.
func (e *evaluator) compare(left, right value) int {
	if !left.isText() || !right.isText() || left.kind == unquoted && right.kind == unquoted {
		return cmp.Compare(e.number(left), e.number(right))
	}
	if left.text == right.text {
		return 0
	}
	if order := cmp.Compare(utf8.RuneCountInString(left.text), utf8.RuneCountInString(right.text)); order != 0 {
		return order
	}
	return cmp.Or(slices.Compare(encode(left.text, e.p.Page), encode(right.text, e.p.Page)), strings.Compare(left.text, right.text))
}

func (e *evaluator) shift() value {
	left := e.sum()
	for {
		switch operator := e.operator("SLA", "SLL", "SRA", "SRL", "INDEX", "FIND"); operator {
		case "":
			return left
		case "INDEX", "FIND":
			left = search(operator, left.String(), e.sum().String())
		default:
			left = e.shifted(operator, e.number(left), e.number(e.sum())&63)
		}
	}
}

func (e *evaluator) shifted(operator string, n, places int32) value {
	switch operator {
	case "SLL":
		return number(n << places)
	case "SRL":
		return number(int32(uint32(n) >> places))
	case "SRA":
		return number(n >> places)
	}
	return e.checked(int64(n) << min(places, 32))
}

func (e *evaluator) checked(n int64) value {
	if n < math.MinInt32 || n > math.MaxInt32 {
		e.fail("arithmetic overflow in %q", e.text)
	}
	return number(int32(n))
}

func (e *evaluator) wide(v value) int64 { return int64(e.number(v)) }

func (e *evaluator) sum() value {
	left := e.product()
	for {
		switch {
		case e.accept('+'):
			left = e.checked(e.wide(left) + e.wide(e.product()))
		case e.accept('-'):
			left = e.checked(e.wide(left) - e.wide(e.product()))
		default:
			return left
		}
	}
}

func (e *evaluator) product() value {
	left := e.signedTerm()
	for {
		switch {
		case e.accept('*'):
			left = e.checked(e.wide(left) * e.wide(e.signedTerm()))
		case e.accept('/'):
			dividend, divisor := e.wide(left), e.wide(e.signedTerm())
			if left = number(0); divisor != 0 {
				left = e.checked(dividend / divisor)
			}
		default:
			return left
		}
	}
}

func (e *evaluator) signedTerm() value {
	defer e.descend()()
	switch {
	case e.accept('+'):
		return number(e.number(e.signedTerm()))
	case e.accept('-'):
		return e.checked(-e.wide(e.signedTerm()))
	}
	return e.concatenation()
}

func (e *evaluator) convert(v value, want kind) value {
	switch want {
	case arithmetic:
		return number(e.number(v))
	case binary:
		return boolean(e.truth(v))
	default:
		return text(v.String())
	}
}

func (e *evaluator) truth(v value) bool { return e.number(v) != 0 }

// number reads text as a self-defining term or the name of an absolute symbol. No text is 0.
func (e *evaluator) number(v value) int32 {
	if !v.isText() || v.text == "" {
		return v.number
	}
	if n, ok := selfDefining(v.text, e.p.Page); ok {
		return n
	}
	if n, ok := parseSigned(v.text); ok {
		return n
	}
	if known, found := e.p.attributes(strings.ToUpper(v.text)); found && known.Absolute {
		return known.Value
	}
	e.fail("%q is neither a self-defining term nor an absolute symbol", v.text)
	return 0
}
