package assembler

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

const (
	registerRange = 4096
	maxUsings     = 1000 // in force at once
	maxPushed     = 255
)

// using says that the address from lies bias bytes after where a register points.
type using struct {
	label    string
	from     asm.Value
	end      int // the offset at which it stops applying
	register int
	name     *asm.Symbol // of the register
	bias     int

	dependent bool
	support   string    // of a dependent USING: the label of the one that it rests on
	unbased   asm.Value // of a dependent USING: its address, if no register reaches that
}

func (u *using) displacement(target asm.Value) int { return target.Offset - u.from.Offset + u.bias }

// bestUsing chooses the smallest displacement, a negative one last, and then the highest register.
func (a *Assembler) bestUsing(target asm.Value, label string, field isa.Field) (best *using, found bool) {
	low, high := reach(field)
	bestCost := math.MaxInt
	if target.Section == nil && label == "" && target.Offset >= 0 && target.Offset <= high {
		bestCost = target.Offset // register 0 reaches it
	}
	for i := range a.usings {
		u := &a.usings[i]
		cost := u.displacement(target)
		if u.from.Section != target.Section || u.label != label || target.Offset >= u.end ||
			cost < low || cost > high && u.unbased.Section == nil {
			continue
		}
		if cost < 0 {
			cost = high - cost
		}
		if cost < bestCost || cost == bestCost && (best == nil || u.register >= best.register) {
			best, bestCost = u, cost
		}
	}
	return best, best != nil
}

// use carries out USING.
func (a *Assembler) use(it *item) error {
	operands := card.Split(it.operands)
	if len(operands) < 2 {
		return errors.New("USING needs an address and a register")
	}
	if len(a.usings)+len(operands) > maxUsings {
		return faultf(diag.LimitExceeded, "more than %d USINGs are in force", maxUsings)
	}
	u := using{label: labelOf(it)}
	if err := a.usingRange(it, operands[0], &u); err != nil {
		return err
	}
	w, err := a.readAddress(it, isa.Field{Kind: isa.Storage}, operands[1])
	if err == nil && (w.Value.Section != nil || w.base != "") {
		return a.useAddress(it, operands[1], u)
	}
	a.dropLabel(u.label)
	for _, text := range operands[1:] {
		if u.register, u.name, err = a.register(it, text); err != nil {
			return err
		}
		if u.label == "" {
			a.dropRegister(u.register)
		}
		a.usings = append(a.usings, u)
		u.from.Offset += registerRange
	}
	return nil
}

// usingRange reads the first operand: an address, or (address,end).
func (a *Assembler) usingRange(it *item, text string, u *using) error {
	parts := []string{text}
	if strings.HasPrefix(text, "(") && card.GroupEnd(text, 0) == len(text) && len(text) > len("()") {
		parts = card.Split(text[1 : len(text)-1])
	}
	from, err := a.evaluate(it, parts[0])
	u.from, u.end = from.Value, math.MaxInt
	if err != nil || len(parts) == 1 || parts[1] == "" {
		return err
	}
	end, err := a.evaluate(it, parts[1])
	if err == nil && end.Value.Section != from.Value.Section {
		return fmt.Errorf("the two addresses of %s are in different sections", text)
	}
	u.end = end.Value.Offset
	return err
}

// useAddress carries out a dependent USING.
func (a *Assembler) useAddress(it *item, text string, u using) error {
	field := isa.Field{Kind: isa.Storage, Long: true}
	var operand asm.Operand
	if err := a.address(it, field, text, &operand); err != nil {
		return err
	}
	u.dependent, u.register, u.name, u.bias = true, operand.Base, operand.Register, operand.Displacement
	if operand.Unbased {
		u.unbased = operand.Target
	}
	if qualifier, _, found := strings.Cut(text, "."); found && card.IsSymbol(qualifier) {
		u.support = strings.ToUpper(qualifier)
	}
	a.dropLabel(u.label)
	a.usings = append(a.usings, u)
	return nil
}

// dropRegister ends a register's ordinary USING, and the unlabelled ones that rest on it.
func (a *Assembler) dropRegister(register int) {
	a.usings = slices.DeleteFunc(a.usings, func(u using) bool {
		return u.label == "" && u.support == "" && u.register == register && u.unbased.Section == nil
	})
}

func (a *Assembler) dropLabel(label string) (found bool) {
	if label == "" {
		return false
	}
	count := len(a.usings)
	a.usings = slices.DeleteFunc(a.usings, func(u using) bool {
		return u.label == label || u.label == "" && u.support == label
	})
	return len(a.usings) < count
}

func (a *Assembler) drop(it *item) error {
	if it.operands == "" || it.operands == "," {
		a.usings = nil
		return nil
	}
	for _, text := range card.Split(it.operands) {
		if text == "" || a.dropLabel(strings.ToUpper(text)) {
			continue
		}
		result, err := a.evaluate(it, text)
		if err == nil && result.Value.Section != nil {
			a.usings = slices.DeleteFunc(a.usings, func(u using) bool { return u.dependent && u.label == "" && u.from == result.Value })
			continue
		}
		if register, _, err := a.register(it, text); err == nil {
			a.dropRegister(register)
		} else {
			a.tolerate(it, "DROP %s names neither a register nor a USING in force, and is ignored", text)
		}
	}
	return nil
}

func namesUsing(it *item) bool {
	return slices.Contains(card.Split(strings.ToUpper(it.operands)), "USING")
}

func (a *Assembler) push(it *item) error {
	if !namesUsing(it) {
		return nil
	}
	if len(a.pushed) == maxPushed {
		return faultf(diag.LimitExceeded, "PUSH USING nests more than %d deep", maxPushed)
	}
	a.pushed = append(a.pushed, slices.Clone(a.usings))
	return nil
}

func (a *Assembler) pop(it *item) error {
	if !namesUsing(it) {
		return nil
	}
	if len(a.pushed) == 0 {
		return faultf(diag.ToleratedSyntax, "POP USING has no PUSH before it, and is ignored")
	}
	last := len(a.pushed) - 1
	a.usings, a.pushed = a.pushed[last], a.pushed[:last]
	return nil
}
