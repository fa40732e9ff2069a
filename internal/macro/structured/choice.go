package structured

import (
	"errors"
	"fmt"

	"reasmgen/internal/macro/operand"
)

func (n *Nest) beginIf(operands operand.List) error {
	b := n.push("IF")
	b.inArm = true
	return n.unless(conditionOf(operands), &b.next)
}

// nextArm ends an alternative of the innermost structure, and begins another.
func (n *Nest) nextArm(macro string) (*block, error) {
	b, err := n.innermost(macro)
	if err != nil {
		return nil, err
	}
	if b.last {
		return nil, fmt.Errorf("the %s of line %d has had its last alternative", macro, b.opening.Origin().Line)
	}
	if b.inArm {
		n.branch(always, &b.end)
	}
	b.inArm = true
	n.place(&b.next)
	return b, nil
}

func (n *Nest) elseIf(operands operand.List) error {
	b, err := n.nextArm("IF")
	if err != nil {
		return err
	}
	return n.unless(conditionOf(operands), &b.next)
}

func lastArm(macro string) func(*Nest, operand.List) error {
	return func(n *Nest, _ operand.List) error {
		b, err := n.nextArm(macro)
		if err == nil {
			b.last = true
		}
		return err
	}
}

func closing(macro string) func(*Nest, operand.List) error {
	return func(n *Nest, _ operand.List) error {
		b, err := n.innermost(macro)
		if err == nil {
			n.pop()
			n.place(&b.next)
			n.place(&b.end)
		}
		return err
	}
}

func (n *Nest) beginSelect(operands operand.List) error {
	b := n.push("SELECT")
	b.subject = operands.Positional
	if len(b.subject) == 1 {
		b.subject = operand.Entries(b.subject[0])
	}
	if len(b.subject) != 0 && len(b.subject) != 3 {
		b.subject = nil
		return errors.New("the operands must be an instruction, its first operand and a relation, or none")
	}
	return nil
}

func (n *Nest) when(operands operand.List) error {
	b, err := n.nextArm("SELECT")
	if err != nil {
		return err
	}
	if len(b.subject) == 0 {
		return n.unless(conditionOf(operands), &b.next)
	}
	return n.unlessAny(b, values(operands), func(value string) []string {
		return []string{b.subject[0], b.subject[1], value, b.subject[2]}
	})
}

func values(operands operand.List) []string {
	var all []string
	for _, list := range operands.Positional {
		all = append(all, operand.Entries(list)...)
	}
	return all
}

// unlessAny goes to the next alternative unless the test holds for one of the
// values. A test is an instruction, its operands and a condition.
func (n *Nest) unlessAny(b *block, values []string, testFor func(string) []string) error {
	var c condition
	for _, value := range values {
		words := testFor(value)
		t, err := newTest(words[:len(words)-1], words[len(words)-1])
		if err != nil {
			return err
		}
		c = append(c, clause{test: t, connector: "OR"})
	}
	if len(c) == 0 {
		return errors.New("no value is given")
	}
	n.decide(c, false, &b.next)
	return nil
}

// beginCases compares the register with each case in turn, where IBM's macro builds a table of branches.
func (n *Nest) beginCases(operands operand.List) error {
	b := n.push("CASENTRY")
	register, _ := operand.Inside(operand.At(operands.Positional, 0))
	b.subject = []string{register}
	operands.Take("VECTOR")
	operands.Take("POWER") // the cases are written as the register holds them
	if len(operands.Positional) != 1 {
		return errors.New("the operand must be one register")
	}
	return nil
}

func (n *Nest) oneCase(operands operand.List) error {
	b, err := n.nextArm("CASENTRY")
	if err != nil {
		return err
	}
	return n.unlessAny(b, values(operands), func(value string) []string {
		return []string{"CHI", b.subject[0], value, "EQ"}
	})
}
