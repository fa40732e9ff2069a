package assembler

import (
	"cmp"
	"fmt"

	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

// written is a storage operand as its text divides: address(middle,base).
type written struct {
	expr.Result
	text   string
	middle string // the index or the length
	base   string
}

func (a *Assembler) readAddress(it *item, field isa.Field, text string) (written, error) {
	result, rest, err := expr.Prefix(text, a.scopeOf(it))
	w := written{Result: result, text: text}
	if err != nil || rest == "" {
		return w, err
	}
	if rest[0] != '(' || card.GroupEnd(rest, 0) != len(rest) {
		return w, fmt.Errorf("%s cannot be read from %s on", text, rest)
	}
	var room [3]string
	parts := card.AppendSplit(room[:0], rest[1:len(rest)-1])
	switch {
	case len(parts) == 1 && field.Kind == isa.Storage:
		w.base = parts[0]
	case len(parts) == 1:
		w.middle = parts[0]
	case len(parts) == 2 && field.Kind != isa.Storage:
		w.middle, w.base = parts[0], parts[1]
	case len(parts) == 2 && parts[0] == "":
		a.tolerate(it, "%s has no index or length, so the comma in %s is ignored", it.Operation, text)
		w.base = parts[1]
	default:
		return w, fmt.Errorf("the parentheses of %s do not suit this operand of %s", text, it.Operation)
	}
	return w, nil
}

// address assembles a storage operand. One in a control section that no USING reaches is left Unbased.
func (a *Assembler) address(it *item, field isa.Field, text string, operand *asm.Operand) error {
	w, err := a.readAddress(it, field, text)
	if err != nil {
		return err
	}
	*operand = asm.Operand{Kind: asm.Storage, Symbols: w.Symbols, Character: w.Character}
	switch {
	case field.Kind == isa.Sized:
		err = a.operandLength(it, field, &w, operand)
	case w.middle != "":
		var name *asm.Symbol
		operand.Index, name, err = a.register(it, w.middle)
		if w.base == "" && w.Value.Section == nil {
			operand.Register = name // written as an index, and meant as the base
		}
	}
	if w.base != "" {
		return cmp.Or(err, a.explicitBase(it, field, &w, operand))
	}
	return cmp.Or(err, a.impliedBase(field, &w, operand))
}

func (a *Assembler) operandLength(it *item, field isa.Field, w *written, operand *asm.Operand) error {
	limit := 1 << field.Width
	length, err := w.Length, error(nil)
	if w.middle != "" {
		length, err = a.bounded(it, w.middle, "length", 0, limit)
	} else if length > limit {
		err = fmt.Errorf("%s is %d bytes long, and %s takes at most %d", w.text, length, it.Operation, limit)
	}
	operand.Length = max(length, 1)
	return err
}

// reach is the range of a field's displacements.
func reach(field isa.Field) (low, high int) {
	if field.Long {
		return -1 << 19, 1<<19 - 1
	}
	return 0, 1<<12 - 1
}

func checkDisplacement(field isa.Field, w *written) error {
	if low, high := reach(field); w.Value.Offset < low || w.Value.Offset > high {
		return fmt.Errorf("the displacement of %s is %d, not from %d to %d", w.text, w.Value.Offset, low, high)
	}
	return nil
}

func (a *Assembler) explicitBase(it *item, field isa.Field, w *written, operand *asm.Operand) (err error) {
	if operand.Base, operand.Register, err = a.register(it, w.base); err != nil {
		return err
	}
	switch {
	case w.Value.In(asm.Dummy):
		a.tolerate(it, "%s has both an address and a base register; its offset in %s is taken as the displacement", w.text, w.Value.Section.Name)
		operand.Target = w.Value
	case w.Value.Section != nil:
		return fmt.Errorf("%s has both an address and a base register", w.text)
	}
	operand.Displacement = w.Value.Offset
	return checkDisplacement(field, w)
}

func (a *Assembler) impliedBase(field isa.Field, w *written, operand *asm.Operand) error {
	u, found := a.bestUsing(w.Value, w.Qualifier, field)
	if w.Value.Section != nil {
		operand.Target = w.Value
	}
	switch {
	case found && u.unbased.Section != nil:
		operand.Target = asm.Value{Section: u.unbased.Section, Offset: u.unbased.Offset + u.displacement(w.Value)}
		operand.Unbased = true
	case found:
		operand.Base, operand.Displacement, operand.Register = u.register, u.displacement(w.Value), u.name
	case w.Qualifier != "":
		return faultf(diag.NoBaseRegister, "no USING labelled %s reaches %s", w.Qualifier, w.text)
	case w.Value.Section == nil:
		operand.Displacement = w.Value.Offset
		return checkDisplacement(field, w)
	case w.Value.In(asm.Control):
		operand.Unbased = true
	default:
		return faultf(diag.NoBaseRegister, "no USING reaches %s, which is in %s", w.text, cmp.Or(w.Value.Section.Name, "the unnamed DSECT"))
	}
	return nil
}

func (a *Assembler) reportUnbased(it *item, text string, target asm.Value) {
	cause := "no USING covers "
	for _, u := range a.usings {
		if u.from.Section == target.Section {
			cause = "no base register reaches "
		}
	}
	a.sayOnce(it, diag.UnbasedAddress, cause+text+"; it and others like it are taken to mean the place that they name")
}
