package assembler

import (
	"fmt"
	"math"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

const (
	halfword   = 2
	fullword   = 4
	doubleword = 8

	maxImage      = 1 << 24 // all control sections together
	maxDummy      = math.MaxInt32
	maxPasses     = 30
	maxCounters   = 255 // begun by LOCTR
	unknownLength = 4
)

func roundUp(offset, boundary int) int { return (offset + boundary - 1) / boundary * boundary }

// settle repeats the layout until nothing moves. Statements that keep changing are given up.
func (a *Assembler) settle() {
	for a.moved = true; a.moved; {
		a.pass++
		a.moved = false
		a.arrangeSections()
		a.current = nil
		for _, it := range a.items {
			a.place(it)
		}
		a.moved = a.moved || a.sectionsMoved()
	}
}

// eachStart gives the start that each counter should have, from the sizes of
// the last layout. Those of one section follow one another without a gap.
func (a *Assembler) eachStart(visit func(c *counter, start int)) {
	image := 0
	for _, s := range a.order {
		offset := 0
		if s.Kind == asm.Control {
			offset = roundUp(image, doubleword)
		}
		for _, c := range s.counters {
			start := offset
			offset += c.highest - c.start
			visit(c, start)
		}
		if s.Kind == asm.Control {
			image = offset
		}
	}
}

func (a *Assembler) arrangeSections() {
	a.eachStart(func(c *counter, start int) { c.start, c.at, c.highest = start, start, start })
}

func (a *Assembler) sectionsMoved() bool {
	moved := false
	a.eachStart(func(c *counter, start int) { moved = moved || c.start != start })
	return moved
}

// place gives a statement its location and length, and notes whether they changed.
func (a *Assembler) place(it *item) {
	if it.counter != nil {
		a.current = it.counter
	}
	if a.current == nil {
		return
	}
	location, length, step, attribute := it.Location, it.Length, it.step, it.lengthAttribute()
	before := *a.current
	it.Location = a.current.value()
	if it.action.place != nil {
		a.runPlace(it, before)
	}
	if it.symbol != nil && it.Kind != asm.Equate {
		it.symbol.Value = it.Location
	}
	it.step = a.current.at - before.at
	resized := it.Length != length || it.lengthAttribute() != attribute
	a.moved = a.moved || resized || it.step != step || it.Location != location
	// Each location counter may need a pass. A mere change of padding is rarely the cause, and is blamed last.
	if patience := maxPasses + a.extraCounters; resized && a.pass > patience || it.step != step && a.pass > 2*patience {
		a.abandon(it)
	}
}

func (it *item) lengthAttribute() int {
	if it.symbol == nil || it.Kind == asm.Equate {
		return 0
	}
	return it.symbol.Length
}

// runPlace lays out one statement. One that fails takes four bytes, or none if it is a directive.
func (a *Assembler) runPlace(it *item, before counter) {
	if it.fault = it.action.place(a, it); it.fault == nil {
		return
	}
	*a.current = before
	it.Location, it.Length = a.current.value(), 0
	if it.action.kind != asm.Directive && a.occupy(it, halfword, unknownLength) != nil {
		it.Length = 0 // the section is full
	}
}

// abandon gives up a statement whose size depends on itself. It then keeps no storage.
func (a *Assembler) abandon(it *item) {
	if it.action != &abandonedAction {
		it.action = &abandonedAction
		it.fault = faultf(diag.CircularDefinition, "the statement's size does not settle: it depends on a circular definition")
		it.Length = 0
	}
}

// occupy aligns a statement, and moves the counter past it.
func (a *Assembler) occupy(it *item, boundary, length int) error {
	it.Location, it.Length = a.current.value(), length
	it.Location.Offset = roundUp(it.Location.Offset, boundary)
	return a.moveTo(it.Location.Offset + length)
}

func (a *Assembler) moveTo(offset int) error {
	limit := maxImage
	if a.current.section.Kind == asm.Dummy {
		limit = maxDummy
	}
	if offset > limit {
		return faultf(diag.LimitExceeded, "the statement would take the storage beyond %d bytes", limit)
	}
	a.current.moveTo(offset)
	return nil
}

func (it *item) describeLabel(letter byte, length int) {
	if it.symbol != nil {
		it.symbol.Type, it.symbol.Length = letter, length
	}
}

func (a *Assembler) placeUnknown(it *item) error {
	it.Kind = asm.Unknown
	return a.occupy(it, halfword, unknownLength)
}

// placeOrigin carries out ORG.
func (a *Assembler) placeOrigin(it *item) error {
	var operands [3]string
	copy(operands[:], card.Split(it.operands))
	target := a.current.highest
	if operands[0] != "" {
		result, err := a.evaluate(it, operands[0])
		if err != nil {
			return err
		}
		if result.Value.Section != it.Location.Section {
			return fmt.Errorf("ORG %s is not in the current section", operands[0])
		}
		target = result.Value.Offset
	}
	target, err := a.adjustOrigin(it, target, operands[1], operands[2])
	if err != nil {
		return err
	}
	if target < a.current.start {
		return fmt.Errorf("ORG %s is before the start of the section or its location counter", it.operands)
	}
	return a.moveTo(target)
}

func (a *Assembler) adjustOrigin(it *item, target int, boundaryText, offsetText string) (int, error) {
	const largestBoundary = 4096
	if boundaryText != "" {
		boundary, err := a.bounded(it, boundaryText, "boundary", halfword, largestBoundary)
		if err != nil {
			return 0, err
		}
		target = roundUp(target, boundary)
	}
	if offsetText == "" {
		return target, nil
	}
	offset, err := a.bounded(it, offsetText, "offset", math.MinInt32, math.MaxInt32)
	return target + offset, err
}

// placePadding carries out CNOP. The line itself takes no storage: its padding follows it.
func (a *Assembler) placePadding(it *item) error {
	const largestBoundary = 4096
	operands := card.Split(it.operands)
	if len(operands) != 2 {
		return fmt.Errorf("CNOP takes 2 operands, not %d", len(operands))
	}
	boundary, err := a.bounded(it, operands[1], "boundary", fullword, largestBoundary)
	if err != nil {
		return err
	}
	offset, err := a.bounded(it, operands[0], "byte", 0, boundary-halfword)
	if err != nil {
		return err
	}
	if boundary&(boundary-1) != 0 || offset%halfword != 0 {
		return fmt.Errorf("CNOP %s needs an even byte, and a power of two as its boundary", it.operands)
	}
	it.describeLabel('I', 1)
	return a.occupy(it, halfword, (offset-roundUp(a.current.at, halfword))&(boundary-1))
}
