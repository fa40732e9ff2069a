package prolog

import (
	"maps"
	"strings"
)

const (
	maxPriority = 1200
	argPriority = 999
)

// operator holds the priority of an operator, and the highest that each
// operand may have. The zero value is no operator.
type operator struct{ priority, left, right int }

type operators struct{ prefix, infix, postfix map[Atom]operator }

// isoOperators are those that every ISO engine has.
var isoOperators = func() operators {
	ops := operators{map[Atom]operator{}, map[Atom]operator{}, map[Atom]operator{}}
	for _, row := range []struct {
		priority int
		kind     Atom
		names    string
	}{
		{1200, "xfx", ":- -->"},
		{1200, "fx", ":- ?-"},
		{1100, "xfy", ";"},
		{1050, "xfy", "->"},
		{1000, "xfy", ","},
		{900, "fy", `\+`},
		{700, "xfx", `= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=`},
		{500, "yfx", `+ - /\ \/`},
		{400, "yfx", "* / // rem mod div << >>"},
		{200, "xfx", "**"},
		{200, "xfy", "^"},
		{200, "fy", `- + \`},
	} {
		for name := range strings.FieldsSeq(row.names) {
			ops.define(row.priority, row.kind, Atom(name))
		}
	}
	return ops
}()

// initialOperators are those a source starts with: ISO's, and a few that
// SWI-Prolog adds. The writer does not use the latter.
var initialOperators = func() operators {
	ops := isoOperators.clone()
	for _, name := range []Atom{"dynamic", "discontiguous", "multifile"} {
		ops.define(1150, "fx", name)
	}
	ops.define(200, "xfy", ":")
	ops.define(500, "yfx", "xor")
	return ops
}()

func (ops operators) clone() operators {
	return operators{maps.Clone(ops.prefix), maps.Clone(ops.infix), maps.Clone(ops.postfix)}
}

// define does what op/3 does, and reports whether kind is a specifier.
func (ops operators) define(priority int, kind, name Atom) bool {
	op := operator{priority, priority - 1, priority - 1}
	if strings.HasPrefix(string(kind), "y") {
		op.left++
	}
	if strings.HasSuffix(string(kind), "y") {
		op.right++
	}
	var table map[Atom]operator
	switch kind {
	case "fx", "fy":
		table = ops.prefix
	case "xfx", "xfy", "yfx":
		table = ops.infix
	case "xf", "yf":
		table = ops.postfix
	default:
		return false
	}
	table[name] = op
	return true
}

func (ops operators) has(name Atom) bool {
	return ops.prefix[name].priority+ops.infix[name].priority+ops.postfix[name].priority > 0
}

func isSymbolChar(c byte) bool { return strings.IndexByte(`+-*/\^<>=~:.?@#&$`, c) >= 0 }
func isDigit(c byte) bool      { return '0' <= c && c <= '9' }
func isLower(c byte) bool      { return 'a' <= c && c <= 'z' }
func isVarStart(c byte) bool   { return 'A' <= c && c <= 'Z' || c == '_' }
func isAlphanumeric(c byte) bool {
	return isLower(c) || isVarStart(c) || isDigit(c)
}
