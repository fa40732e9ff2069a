// Package structured expands the structured programming macros of IBM's HLASM
// Toolkit into tests and branches.
package structured

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/macro/operand"
)

const always = 15 // the mask of a branch

// Nest holds the structures that are open in one module.
type Nest struct {
	newLabel func() string
	absolute func(string) (int, bool)
	open     []*block
	relative bool // ASMMREL ON
	call     *card.Statement
	out      []card.Statement
}

// block is an open IF, DO, SELECT, CASENTRY or STRTSRCH.
type block struct {
	macro   string
	opening *card.Statement
	end     string // after the structure; empty until something branches there
	next    string // the next alternative, if one is awaited
	inArm   bool   // an alternative has begun
	last    bool   // ELSE, OTHRWISE or ENDLOOP has been seen

	subject []string // of SELECT: instruction, operand, relation; of CASENTRY: the register
	loop
}

// NewNest makes a Nest that gets its labels from newLabel, and the value of a number from absolute.
func NewNest(newLabel func() string, absolute func(string) (int, bool)) *Nest {
	return &Nest{newLabel: newLabel, absolute: absolute}
}

var macros = map[string]func(*Nest, operand.List) error{
	"IF": (*Nest).beginIf, "ELSEIF": (*Nest).elseIf, "ELSE": lastArm("IF"), "ENDIF": closing("IF"),
	"SELECT": (*Nest).beginSelect, "WHEN": (*Nest).when, "OTHRWISE": lastArm("SELECT"), "ENDSEL": closing("SELECT"),
	"CASENTRY": (*Nest).beginCases, "CASE": (*Nest).oneCase, "ENDCASE": closing("CASENTRY"),
	"DO": beginLoop("DO"), "ENDDO": (*Nest).endDo,
	"DOEXIT": (*Nest).exitIf, "ASMLEAVE": (*Nest).leave, "ITERATE": (*Nest).iterate,
	"STRTSRCH": beginLoop("STRTSRCH"), "EXITIF": (*Nest).foundIf, "ORELSE": (*Nest).orElse,
	"ENDLOOP": (*Nest).endLoop, "ENDSRCH": (*Nest).endSearch,
	"ASMMREL": (*Nest).setRelative,
}

// IsMacro reports whether an upper-case name is that of a structured macro.
func IsMacro(name string) bool { return macros[name] != nil }

// Expand gives the statements for a call of the named macro. After an error
// the structure is open all the same, so that its end finds it, and the
// statements are those that define labels.
func (n *Nest) Expand(name string, call *card.Statement) ([]card.Statement, error) {
	n.call, n.out = call, nil
	if call.Label != "" {
		n.out = append(n.out, card.Statement{Label: call.Label, Operation: "DS", Operands: "0H", Structured: true})
	}
	operands := operand.Parse(call.Operands)
	err := macros[name](n, operands)
	if err == nil && len(operands.Keywords) > 0 {
		err = fmt.Errorf("the keyword %s is not known", slices.Min(slices.Collect(maps.Keys(operands.Keywords))))
	}
	if err != nil {
		n.out = slices.DeleteFunc(n.out, func(s card.Statement) bool { return s.Label == "" })
	}
	return n.out, err
}

// Unclosed gives the calls whose structures are still open.
func (n *Nest) Unclosed() []*card.Statement {
	var calls []*card.Statement
	for _, b := range n.open {
		calls = append(calls, b.opening)
	}
	return calls
}

func (n *Nest) push(macro string) *block {
	b := &block{macro: macro, opening: n.call}
	n.open = append(n.open, b)
	return b
}

func (n *Nest) pop() { n.open = n.open[:len(n.open)-1] }

// innermost gives the innermost structure, which must be of this macro.
func (n *Nest) innermost(macro string) (*block, error) {
	if len(n.open) == 0 {
		return nil, fmt.Errorf("no %s is open", macro)
	}
	b := n.open[len(n.open)-1]
	if b.macro != macro {
		return nil, fmt.Errorf("it belongs to %s, but the %s of line %d is open", macro, b.macro, b.opening.Origin().Line)
	}
	return b, nil
}

func (n *Nest) instruction(operation string, operands ...string) {
	n.out = append(n.out, card.Statement{Operation: strings.ToUpper(operation), Operands: strings.Join(operands, ","), Structured: true})
}

// need gives a label its name, when it is first used.
func (n *Nest) need(label *string) string {
	if *label == "" {
		*label = n.newLabel()
	}
	return *label
}

func (n *Nest) branch(mask int, label *string) {
	n.instruction(n.either("BC", "BRC"), strconv.Itoa(mask), n.need(label))
}

func (n *Nest) either(based, relative string) string {
	if n.relative {
		return relative
	}
	return based
}

// place defines a label here, if anything has used it, and frees it for another use.
func (n *Nest) place(label *string) {
	if *label != "" {
		n.out = append(n.out, card.Statement{Label: *label, Operation: "DS", Operands: "0H", Structured: true, Generated: true})
		*label = ""
	}
}

func (n *Nest) setRelative(operands operand.List) error {
	switch strings.ToUpper(operand.At(operands.Positional, 0)) {
	case "", "ON":
		n.relative = true
	case "OFF":
		n.relative = false
	default:
		return errors.New("the operand must be ON or OFF")
	}
	return nil
}
