package lift

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
	"reasmgen/internal/meta"
)

// The sizes that services work with.
const (
	longestMessage = 256
	formattedSize  = 12
)

func (b *builder) service() {
	request := b.source.Request
	node := ir.Node{Kind: ir.Service, Request: request}
	switch request.Name {
	case asm.Open, asm.Close:
		b.openOrClose(node)
	case asm.Get, asm.Put, asm.Rewrite:
		b.transfer(node)
	case asm.Message:
		b.succeed(node)
	case asm.Operator:
		list := b.access(0, 2, ir.Signed)
		node.From = list.Part(4, longestMessage, ir.Bytes)
		node.From.Length = ir.Plus(ir.Fetch(list), -4)
		b.succeed(node)
	case asm.Abend:
		b.emit(ir.Node{Kind: ir.Abend, X: unsigned(b.quantity(0), 12)})
	case asm.Obtain:
		node.X, node.Defs = b.quantity(0), b.defs(1)
		b.succeed(node)
	case asm.Release:
		node.X = b.address(0)
		b.succeed(node)
	case asm.Print:
		node.From = b.text(b.input)
		b.emit(node)
	case asm.Read:
		node.To, node.Defs = b.text(b.access), b.defs(ir.CC)
		b.emit(node)
	case asm.Format:
		b.format()
	case asm.Scan:
		b.scan()
	case asm.Leave:
		b.emit(ir.Node{Kind: ir.Exit, X: b.quantity(0), Leaves: true})
	case asm.Keyed:
		b.keyed(node)
	case asm.Declared, asm.Exec:
		b.given(node)
	default:
		b.manual("the service " + string(request.Name) + " has no translation")
	}
}

func (b *builder) succeed(node ir.Node) {
	b.emit(node)
	b.set(15, ir.Number(0))
}

// quantity is a number that a service takes.
func (b *builder) quantity(i int) *ir.Expr { return b.value(i, form{bits: 32, size: 4, signed: true}) }

// text is a service's first operand, as long as its second says.
func (b *builder) text(operand func(i, size int, t ir.Type) *ir.Access) *ir.Access {
	if length := b.operand(1); length.Kind == asm.Immediate {
		return operand(0, int(max(length.Number, 1)), ir.Bytes)
	}
	text := b.access(0, longestMessage, ir.Bytes)
	text.Length = b.quantity(1)
	return text
}

func (b *builder) openOrClose(node ir.Node) {
	node.X = b.address(0)
	b.emit(node)
	if b.testsOpen {
		flag := ir.Node{Kind: ir.SetBits, Operator: ir.Or, X: ir.Number(openFlag), To: b.access(0, 1, ir.Bits).Part(openFlagOffset, 1, ir.Bits)}
		if node.Request.Name == asm.Close {
			flag.Operator, flag.X = ir.And, ir.Number(0xFF&^openFlag)
		}
		b.emit(flag)
	}
	b.set(15, ir.Number(0))
}

// transfer is GET, PUT or PUTX. The record's size, and in locate mode its address, are filled in once the file is known.
func (b *builder) transfer(node ir.Node) {
	node.X = b.address(0)
	given := len(b.source.Operands) > 1 && b.operand(1).Kind != asm.Omitted
	switch name := node.Request.Name; {
	case name == asm.Rewrite:
		if given {
			node.Y = b.address(1)
		}
		b.emit(node)
	case !given:
		b.emit(node)
		b.set(1, ir.Number(0))
	case name == asm.Get:
		node.To = b.recordArea(&node)
		b.emit(node)
		b.set(1, b.masked(b.address(1)))
	default:
		node.From = b.recordArea(&node)
		b.emit(node)
	}
}

// recordArea is the area of a GET or PUT. If the statement names both it and a file of variable records, its size is settled here.
func (b *builder) recordArea(node *ir.Node) *ir.Access {
	area := b.access(1, 1, ir.Bytes)
	if file := b.namedFile(); file != nil && file.Variable {
		if size, known := b.room(1, file.Length); known && size > ir.Descriptor {
			node.File, area.Size = file, size
		}
	}
	return area
}

// namedFile is the file whose control block the first operand names, or nil.
func (b *builder) namedFile() *ir.File {
	at := slices.IndexFunc(b.unit.Files, func(f *ir.File) bool { return f.Statement.Location == b.operand(0).Target })
	if at < 0 || b.operand(0).Index != 0 {
		return nil
	}
	return b.unit.Files[at]
}

// room is how much of a record of varying length a named area may hold. The fields that follow
// it count, as a record is often declared as its descriptor and then its fields.
func (b *builder) room(i, longest int) (size int, known bool) {
	operand := b.operand(i)
	if !operand.Target.In(asm.Control) || operand.Index != 0 || !b.unit.Map.IsData(operand.Target.Offset) {
		return longest, false
	}
	_, end := b.unit.Map.DataAround(operand.Target.Offset, ir.IsSaveArea)
	return min(longest, end-operand.Target.Offset), true
}

func (b *builder) format() {
	to := b.access(1, formattedSize, ir.Edited)
	picture := append(slices.Repeat([]meta.Symbol{meta.FloatingMinus}, formattedSize-1), meta.Digit)
	to.Picture = &meta.Type{Kind: meta.Edited, Size: formattedSize, Digits: formattedSize - 1, Picture: picture}
	b.store(to, b.read(b.register(0)))
}

func (b *builder) scan() {
	r, text := b.register(0), b.access(1, longestMessage, ir.Bytes)
	text.Partial = true
	b.run(meta.ScanNumber, text, nil, ir.CC, ir.Temp0, ir.Temp1).Args = []*ir.Expr{ir.Number(0)}
	b.set(ir.Temp2, b.masked(ir.Apply(ir.Add, b.address(1), ir.Read(ir.Temp1))))
	b.set(1, ir.Read(ir.Temp2))
	if r != 1 {
		b.skipUnless(ir.Read(ir.CC), 14)
		b.set(r, ir.Read(ir.Temp0))
	}
}

// given is code from a declaration, or a command for a precompiler. Its operands are sorted by kind, each kind in order.
func (b *builder) given(node ir.Node) {
	for i, operand := range b.source.Operands {
		use := node.Request.Uses[i]
		switch operand.Kind {
		case asm.Omitted:
		case asm.Register, asm.Immediate:
			sets := use.Sets && operand.Kind == asm.Register
			if use.Reads || !sets {
				node.Args = append(node.Args, b.quantity(i))
			}
			if sets {
				node.Defs = append(node.Defs, b.def(b.register(i)))
			}
		default:
			node.Arguments = append(node.Arguments, b.hostVariable(i, use))
		}
	}
	b.emit(node)
}

func (b *builder) hostVariable(i int, use asm.Use) *ir.Access {
	operand, size, t := b.operand(i), use.Length, ir.Bytes
	if offset, isLiteral := b.literal(i, 1); isLiteral && size == 0 {
		size = b.owner(offset).Length
	}
	if len(operand.Symbols) > 0 && (size == 0 || size == operand.Symbols[0].Length) {
		size = operand.Symbols[0].Length
		t = map[byte]ir.Type{'F': ir.Signed, 'H': ir.Signed, 'P': ir.Packed, 'Z': ir.Zoned}[operand.Symbols[0].Type]
	}
	if use.Sets {
		return b.access(i, max(size, 1), t)
	}
	field := b.input(i, max(size, 1), t)
	field.ReadOnly = true
	return field
}
