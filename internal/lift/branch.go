package lift

import (
	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
)

const always = 15

func init() {
	each(`BC BCR BRC BRCL`, (*builder).branchOnCondition)
	each(`BAL BAS BALR BASR BRAS BRASL BASSM`, (*builder).branchAndLink)
	each(`BSM`, (*builder).branchAndSetMode)
	family(`32s4 BCT BCTR BRCT 64s8 BCTG BCTGR BRCTG`, (*builder).branchOnCount)
	family(`32s4 BXH BRXH 64s8 BXHG BRXHG`, func(b *builder, f form) { b.branchOnIndex(f, 2) })
	family(`32s4 BXLE BRXLE 64s8 BXLEG BRXLG`, func(b *builder, f form) { b.branchOnIndex(f, 12) })
	family(`32s4 CRJ CIJ CRB CIB 32u4 CLRJ CLIJ CLRB CLIB 64s8 CGRJ CGIJ CGRB CGIB 64u8 CLGRJ CLGIJ CLGRB CLGIB`,
		func(b *builder, f form) { b.branch(b.comparison(f, 1), int(b.operand(2).Number&14), b.destination()) })
	each(`EX EXRL`, (*builder).executeInstruction)
}

// place is where a branch goes: a known offset, or an address to work out.
type place struct {
	offset  int
	address *ir.Expr
	nowhere bool // register 0, as in BCTR 3,0
}

func (b *builder) destination() place {
	i := len(b.source.Operands) - 1
	switch operand := b.operand(i); {
	case operand.Kind == asm.Register:
		return place{address: b.read(b.register(i)), nowhere: operand.Number == 0}
	case operand.Target.In(asm.Control) && operand.Index == 0:
		return place{offset: operand.Target.Offset}
	}
	return place{address: b.address(i)}
}

// held keeps an address safe from a change to a register that it is made from.
func (b *builder) held(to place, changed ir.Var) place {
	if to.address != nil && !to.nowhere && (&ir.Node{Defs: b.defs(changed)}).Disturbs(to.address) {
		b.set(ir.Temp1, to.address)
		to.address = ir.Read(ir.Temp1)
	}
	return to
}

func (b *builder) branch(cc *ir.Expr, mask int, to place) {
	switch {
	case mask == 0 || to.nowhere:
	case to.address != nil:
		b.skipUnless(cc, mask)
		b.emit(ir.Node{Kind: ir.Jump, X: to.address})
	case mask == always:
		b.emit(ir.Node{}).Next = b.Reach(to.offset, b.at)
	default:
		b.emit(ir.Node{Kind: ir.Branch, X: cc, Mask: mask, Target: b.Reach(to.offset, b.at)})
	}
}

// skipUnless leaves the rest of the instruction out unless the condition code is in the mask.
func (b *builder) skipUnless(cc *ir.Expr, mask int) {
	if mask != always {
		b.emit(ir.Node{Kind: ir.Branch, X: cc, Mask: always &^ mask, Target: b.Reach(b.following(), b.at)})
	}
}

// onlyIf does the rest of an instruction only for some of the condition codes that it may have set. Where a
// branch on that code follows, each way goes straight on, so that what was not set is not taken to flow into what needs it.
func (b *builder) onlyIf(mask, possible int, rest func()) {
	b.emit(ir.Node{Kind: ir.Branch, X: ir.Read(ir.CC), Mask: always &^ mask, Target: b.Reach(b.onward(possible&^mask), b.at)})
	rest()
	b.tail.Next = b.Reach(b.onward(possible&mask), b.at)
}

// onward is where control goes after the statement, and after any branches that follow it, when the condition code is in a mask.
func (b *builder) onward(codes int) int {
	offset := b.following()
	for next := b.unit.Map.Code[offset]; next != nil && next.Kind == asm.Instruction && !b.unit.Patched[offset+1]; next = b.unit.Map.Code[offset] {
		if name := next.Instruction.Name; name != "BC" && name != "BRC" {
			break
		}
		mask, to := int(next.Operands[0].Number), next.Operands[1]
		if mask&codes == codes && mask != always && to.Target.In(asm.Control) && to.Index == 0 {
			return to.Target.Offset
		}
		if mask&codes != 0 {
			break
		}
		offset += next.Length
	}
	return offset
}

func (b *builder) branchOnCondition() {
	mask := b.operand(0).Number
	switch {
	case b.second == nil:
		b.branch(ir.Read(ir.CC), int(mask), b.destination())
	case b.replaces && b.onlySwitched(b.source):
		b.branch(ir.Apply(ir.TestMask, ir.Fetch(b.second.Access.As(ir.Bits)), ir.Number(0xF0)), 7, b.destination())
	default:
		selected := &ir.Expr{Op: ir.Shift, N: 1, A: b.secondByte(ir.Number(mask << 4)), B: ir.Apply(ir.Sub, ir.Number(7), ir.Read(ir.CC))}
		b.branch(sign(unsigned(selected, 1)), 7, b.destination())
	}
}

func (b *builder) branchAndLink() {
	to, r := b.destination(), b.register(0)
	link := ir.AddressOf(b.Constant(asm.Value{Section: b.at.Location.Section, Offset: b.following()}, b.following()))
	link.N, link.Value.Flagged = 1, true
	if to.nowhere {
		b.set(r, link)
		return
	}
	if to.address == nil {
		to.address = ir.AddressOf(b.Constant(asm.Value{Section: b.at.Location.Section, Offset: to.offset}, to.offset))
	}
	call := b.emit(ir.Node{Kind: ir.Jump, Defs: b.defs(r), X: to.address, Y: link})
	link.Pointer.Link, link.Value.Pointers[0].Link = call, call
}

func (b *builder) branchAndSetMode() {
	to, r := b.destination(), b.register(0)
	if r != 0 {
		to = b.held(to, r)
		b.set(r, ir.Apply(ir.Or, b.read(r), ir.Number(ir.MinWord)))
	}
	b.branch(nil, always, to)
}

func (b *builder) branchOnCount(f form) {
	r := b.register(0)
	to := b.held(b.destination(), r)
	b.put(r, f.bits, ir.Sized(ir.Fit, ir.Plus(b.get(r, f.bits), -1), int64(f.bits)))
	b.branch(sign(b.get(r, f.bits)), 7, to)
}

func (b *builder) branchOnIndex(f form, mask int) {
	r, step := b.register(0), b.register(1)
	to, limit := b.held(b.destination(), r), b.get(step|1, f.bits)
	if r == step|1 {
		b.set(ir.Temp0, limit)
		limit = ir.Read(ir.Temp0)
	}
	b.put(r, f.bits, ir.Sized(ir.Fit, ir.Apply(ir.Add, b.get(r, f.bits), b.get(step, f.bits)), int64(f.bits)))
	b.branch(ir.Apply(ir.Compare, b.get(r, f.bits), limit), mask, to)
}

func (b *builder) executeInstruction() {
	if b.at != b.source {
		b.emit(ir.Node{Kind: ir.Abend, Name: "S0C3"})
		return
	}
	if to := b.destination(); to.address != nil {
		b.emit(ir.Node{Kind: ir.Jump, X: to.address, Executes: true})
	} else {
		b.execute(to.offset)
	}
}

// execute lifts the target of an EX in the place of the EX.
func (b *builder) execute(offset int) {
	b.source = b.at
	r := b.register(0)
	b.second = nil
	if r != 0 {
		b.second = b.read(r)
	}
	target := b.unit.Map.Code[offset]
	switch {
	case target == b.at:
		b.emit(ir.Node{Kind: ir.Abend, Name: "S0C3"})
	case target == nil || target.Kind != asm.Instruction:
		b.manual("the target of EX is no instruction")
	case b.unit.Patched[offset+1]:
		b.manual("the target of EX is changed at run time")
	default:
		b.source = target
		b.instruction()
	}
}
