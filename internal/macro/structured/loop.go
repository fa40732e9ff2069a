package structured

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/macro/operand"
)

// loop is the part of a block that belongs to DO or STRTSRCH.
type loop struct {
	names   []string // by which an inner call may leave it
	top     string   // empty if the body runs once
	again   string   // the end of a pass
	done    string   // after the last pass
	until   condition
	counter []string // the instruction that counts and branches, without its address
}

func beginLoop(macro string) func(*Nest, operand.List) error {
	return func(n *Nest, operands operand.List) error {
		b := n.push(macro)
		b.names = []string{strings.ToUpper(n.call.Label), strings.ToUpper(operands.Take("LABEL"))}
		return n.openLoop(b, operands)
	}
}

func (n *Nest) openLoop(b *block, operands operand.List) error {
	form := strings.ToUpper(strings.Join(operands.Positional, ","))
	while, until := operands.Take("WHILE"), operands.Take("UNTIL")
	if !slices.Contains([]string{"", "ONCE", "INF", "BCT", "BCTR", "BXH", "BXLE"}, form) {
		return fmt.Errorf("%s is not a kind of loop", form)
	}
	if err := n.startCounter(b, form, operands); err != nil {
		return err
	}
	if form != "INF" && while == "" && until == "" && b.counter == nil {
		return nil
	}
	top := n.need(&b.top)
	n.place(&top)
	if until != "" {
		var err error
		if b.until, err = parseCondition([]string{until}, 0); err != nil {
			b.until = nil
			return err
		}
	}
	if while != "" {
		return n.unless([]string{while}, &b.done)
	}
	return nil
}

// startCounter loads the registers of FROM, TO and BY, and chooses the instruction that ends a pass.
func (n *Nest) startCounter(b *block, form string, operands operand.List) error {
	from, to, by := operand.Entries(operands.Take("FROM")), operand.Entries(operands.Take("TO")), operand.Entries(operands.Take("BY"))
	indexed := form == "BXH" || form == "BXLE"
	switch {
	case from == nil && to == nil && by == nil && !strings.HasPrefix(form, "B"):
		return nil
	case from == nil:
		return errors.New("FROM is missing")
	case to == nil && by == nil && !indexed:
		b.counter = []string{n.either("BCT", "BRCT"), from[0]}
	case by == nil || to == nil && !indexed:
		return errors.New("an indexed loop needs BY, and either TO or the word BXH or BXLE")
	default:
		if !indexed {
			form = direction(operand.At(from, 1), operand.At(to, 1), operand.At(by, 1))
		}
		b.counter = []string{n.either(form, "BR"+form[1:]), from[0], by[0]}
	}
	for _, setting := range [][]string{from, to, by} {
		n.load(operand.At(setting, 0), operand.At(setting, 1))
	}
	return nil
}

// direction is BXH for a loop that plainly counts down.
func direction(from, to, by string) string {
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	if strings.HasPrefix(by, "-") || firstErr == nil && lastErr == nil && first > last {
		return "BXH"
	}
	return "BXLE"
}

// load sets a register from a number, another register in parentheses, or a fullword.
func (n *Nest) load(register, value string) {
	number, isNumber := n.absolute(value)
	source, inRegister := operand.Inside(value)
	switch {
	case value == "":
	case inRegister:
		n.instruction("LR", register, source)
	case !isNumber:
		n.instruction("L", register, value)
	case number >= 0 && number < 1<<12:
		n.instruction("LA", register, value)
	case number >= -1<<15 && number < 1<<15:
		n.instruction("LHI", register, value)
	default:
		n.instruction("L", register, "=A("+value+")")
	}
}

// closeLoop ends a pass, and places the label that follows the last.
func (n *Nest) closeLoop(b *block) {
	n.place(&b.again)
	switch {
	case b.counter != nil:
		if b.until != nil {
			n.decide(b.until, true, &b.done)
		}
		n.instruction(b.counter[0], slices.Concat(b.counter[1:], []string{b.top})...)
	case b.until != nil:
		n.decide(b.until, false, &b.top)
	case b.top != "":
		n.branch(always, &b.top)
	}
	n.place(&b.done)
}

func (n *Nest) endDo(operand.List) error {
	b, err := n.innermost("DO")
	if err == nil {
		n.pop()
		n.closeLoop(b)
	}
	return err
}

// enclosing finds the DO of that name, or the innermost.
func (n *Nest) enclosing(name string) (*block, error) {
	for _, b := range slices.Backward(n.open) {
		if b.macro == "DO" && (name == "" || slices.Contains(b.names, strings.ToUpper(name))) {
			return b, nil
		}
	}
	return nil, fmt.Errorf("it is not inside %s", cmp.Or(name, "a DO"))
}

func (n *Nest) exitIf(operands operand.List) error {
	b, err := n.enclosing(operands.Take("DO"))
	if err != nil {
		return err
	}
	return n.branchOn(conditionOf(operands), true, &b.done)
}

func (n *Nest) leave(operands operand.List) error {
	b, err := n.enclosing(operand.At(operands.Positional, 0))
	if err == nil {
		n.branch(always, &b.done)
	}
	return err
}

func (n *Nest) iterate(operands operand.List) error {
	b, err := n.enclosing(operand.At(operands.Positional, 0))
	if err == nil {
		n.branch(always, &b.again)
	}
	return err
}

// searching gives the innermost structure, which must be a search still in its loop.
func (n *Nest) searching() (*block, error) {
	b, err := n.innermost("STRTSRCH")
	if err == nil && b.last {
		err = errors.New("it stands after ENDLOOP")
	}
	return b, err
}

func (n *Nest) foundIf(operands operand.List) error {
	b, err := n.searching()
	if err != nil {
		return err
	}
	n.endFound(b)
	b.inArm = true
	return n.unless(conditionOf(operands), &b.next)
}

// endFound ends the statements after EXITIF, which leave the search.
func (n *Nest) endFound(b *block) {
	if b.inArm {
		n.branch(always, &b.end)
		n.place(&b.next)
		b.inArm = false
	}
}

func (n *Nest) orElse(operand.List) error {
	b, err := n.searching()
	if err == nil {
		n.endFound(b)
	}
	return err
}

func (n *Nest) endLoop(operand.List) error {
	b, err := n.searching()
	if err == nil {
		n.endFound(b)
		n.closeLoop(b)
		b.last = true
	}
	return err
}

func (n *Nest) endSearch(operands operand.List) error {
	if b, err := n.innermost("STRTSRCH"); err == nil && !b.last {
		n.endFound(b)
		n.closeLoop(b)
	}
	return closing("STRTSRCH")(n, operands)
}
