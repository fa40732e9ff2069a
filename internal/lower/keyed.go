package lower

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

// position is where an RPL stands in its cluster. VSAM keeps one for each RPL, and
// the translated file only one in all, so an RPL that needs its own has variables.
type position struct {
	name     string
	kept     bool // the last key is kept
	advances bool // it matters whether the record of that key is done with
	shared   bool // another RPL may move the file between two reads in sequence
	losable  bool // a POINT that finds nothing leaves no position
}

func (l *lowerer) positionOf(block *ir.File, request *asm.Statement) position {
	list := request.Operands[asm.KeyedList]
	own, others := map[asm.KeyedVerb]bool{}, false
	p := position{name: list.Symbols[0].Name}
	for _, s := range l.unit.Module.Requests(block.Statement) {
		if verb := s.Request.Verb(); s.Operands[asm.KeyedList].Target == list.Target {
			own[verb], p.losable = true, p.losable || verb == asm.Point && !s.Request.Says(asm.OrGreater)
		} else {
			others = others || verb == asm.ReadByKey || verb == asm.ReadNext || verb == asm.Point
		}
	}
	p.shared, p.losable = own[asm.ReadNext] && others, own[asm.ReadNext] && p.losable
	p.advances = p.shared || block.Key.Relative && own[asm.InsertNext]
	p.kept = p.advances || own[asm.Erase] || own[asm.InsertNext] || block.Key.Relative && own[asm.Replace]
	return p
}

// keyedRequest is one request with its RPL.
type keyedRequest struct {
	*lowerer
	position
	file *meta.File
	key  meta.Ref
	ok   meta.Test
}

func (l *lowerer) requestOf(block *ir.File, s *asm.Statement) keyedRequest {
	file := l.cluster(block)
	return keyedRequest{l, l.positionOf(block, s), file, meta.Ref{Item: file.Cluster.Key}, meta.Holds{Condition: file.Cluster.Status.Conditions[0]}}
}

// rewind puts each RPL at the start of a cluster that is being opened.
func (l *lowerer) rewind(open *ir.Node) {
	seen := map[string]bool{}
	for _, s := range l.unit.Module.Requests(open.File.Statement) {
		r := l.requestOf(open.File, s)
		if seen[r.name] {
			continue
		}
		if seen[r.name] = true; r.kept && r.file.Cluster.Relative {
			l.emit(meta.Assign{To: r.lastKey(), Value: constant(1)})
		} else if r.kept {
			l.emit(meta.Move{From: lowest, To: r.lastKey()})
		}
		r.mark(r.advances, "past", meta.Off)
		r.mark(r.losable, "lost", meta.Off)
	}
}

var lowest = meta.Figure{Text: meta.Text{Bytes: []byte{0}, Raw: true}}

func (l *lowerer) keyed(n *ir.Node) {
	if len(n.Statement.Operands) == 1 {
		l.openOrCloseCluster(n)
		return
	}
	r := l.requestOf(n.File, n.Statement)
	switch verb := n.Request.Verb(); verb {
	case asm.ReadByKey:
		r.search()
		r.deliver()
	case asm.ReadNext:
		r.next()
		r.deliver()
	case asm.Point:
		r.point()
	case asm.Erase:
		r.copyKey(r.lastKey(), r.key)
		r.do(meta.Delete)
	default:
		r.store(verb)
	}
	r.answer()
}

func (r keyedRequest) do(verb meta.KeyedVerb) { r.emit(meta.Keyed{File: r.file, Verb: verb}) }

func (r keyedRequest) ifOK(then func()) { r.when(truth{test: r.ok}, r.collect(then)) }

func (r keyedRequest) fail(digits string) {
	r.emit(meta.Move{From: status(digits), To: meta.Ref{Item: r.file.Cluster.Status}})
}

// failAs gives the status of a START that found nothing another meaning.
func (r keyedRequest) failAs(digits string) {
	missed := meta.Compare{Relation: meta.Equal, Left: meta.Ref{Item: r.file.Cluster.Status}, Right: status(statusNotFound), Strings: true}
	r.emit(meta.If{Test: missed, Then: r.collect(func() { r.fail(digits) })})
}

func (r keyedRequest) mark(needed bool, state string, to meta.Setting) {
	if needed {
		r.emit(meta.Set{Condition: r.flag(r.name, state), To: to})
	}
}

func (r keyedRequest) lastKey() meta.Ref {
	return meta.Ref{Item: r.helper(meta.Name{Stem: r.name, Suffix: "last-key"}, r.key.Item.Type, 0)}
}

func (r keyedRequest) copyKey(from, to meta.Ref) {
	if r.file.Cluster.Relative {
		r.emit(meta.Assign{To: to, Value: from})
	} else {
		r.emit(meta.Move{From: from, To: to})
	}
}

func (r keyedRequest) remember(past meta.Setting) {
	if r.kept {
		r.copyKey(r.key, r.lastKey())
	}
	r.mark(r.advances, "past", past)
}

// argument is the access for an operand, or nil.
func (r keyedRequest) argument(operand, shift int) *ir.Access {
	at := slices.IndexFunc(r.node.Arguments, func(a *ir.Access) bool { return a.Operand == operand && a.Shift == shift })
	if at < 0 {
		return nil
	}
	return r.node.Arguments[at]
}

func (r keyedRequest) give(operand, shift int, value meta.Expr) {
	if a := r.argument(operand, shift); a != nil && !a.ReadOnly {
		r.assign(a, func(to meta.Ref) meta.Action { return meta.Assign{To: to, Value: value} })
	}
}

func (r keyedRequest) take(a *ir.Access, to meta.Ref) {
	r.emit(meta.Assign{To: to, Value: r.fetchAt(r.locate(a), layout.TypeOf(a))})
}

// setKey makes the argument the file's key, and gives the part of the key that it fills.
func (r keyedRequest) setKey() meta.Ref {
	argument, part := r.argument(asm.KeyedArgument, 0), r.key
	if r.file.Cluster.Relative {
		r.take(argument, r.key)
		return part
	}
	if argument.Size < r.key.Item.Type.Size {
		r.emit(meta.Move{From: lowest, To: r.key})
		part.Start, part.Length = constant(1), constant(argument.Size)
	}
	r.emit(meta.Move{From: r.text(argument), To: part})
	r.convert(part, r.raws(argument), allRaw)
	return part
}

// search reads the record that the argument names.
func (r keyedRequest) search() {
	switch part := r.setKey(); {
	case r.node.Request.Says(asm.OrGreater):
		r.do(meta.StartFrom)
		r.ifOK(func() { r.do(meta.ReadNext) })
	case part.Length != nil:
		r.readBeginning(part)
	default:
		r.do(meta.ReadKey)
	}
}

// readBeginning reads the first record whose key begins as the file's key does now.
func (r keyedRequest) readBeginning(part meta.Ref) {
	wanted := r.temporary(meta.Name{Stem: r.name, Suffix: "prefix"}, layout.Characters(r.argument(asm.KeyedArgument, 0).Size))
	r.emit(meta.Move{From: part, To: wanted})
	r.do(meta.StartFrom)
	r.ifOK(func() {
		r.do(meta.ReadNext)
		differs := meta.Compare{Relation: meta.Unequal, Left: part, Right: wanted, Strings: true}
		r.emit(meta.If{Test: meta.And{Left: r.ok, Right: differs}, Then: r.collect(func() { r.fail(statusNotFound) })})
	})
}

func (r keyedRequest) point() {
	part := r.setKey()
	r.remember(meta.Off)
	switch {
	case r.node.Request.Says(asm.OrGreater):
		r.do(meta.StartFrom)
		r.failAs(statusAtEnd)
	case part.Length != nil:
		r.readBeginning(part)
		r.ifOK(func() { r.do(meta.StartAt) })
	default:
		r.do(meta.StartAt)
	}
	r.mark(r.losable, "lost", meta.On)
	r.ifOK(func() { r.mark(r.losable, "lost", meta.Off) })
}

func (r keyedRequest) next() {
	read := r.collect(func() {
		if !r.shared {
			r.do(meta.ReadNext)
			return
		}
		r.copyKey(r.lastKey(), r.key)
		r.emit(meta.If{Test: r.flag(r.name, "past"), Then: r.collect(func() { r.do(meta.StartAfter) }), Else: r.collect(func() { r.do(meta.StartFrom) })})
		r.failAs(statusAtEnd)
		r.ifOK(func() { r.do(meta.ReadNext) })
	})
	if r.losable {
		r.emit(meta.If{Test: r.flag(r.name, "lost"), Then: r.collect(func() { r.fail(statusNoPosition) }), Else: read})
	} else {
		r.out = append(r.out, read...)
	}
}

// deliver gives the program the record that was read, if there is one.
func (r keyedRequest) deliver() {
	area, record := r.argument(asm.KeyedArea, 0), meta.Ref{Item: r.file.Record}
	r.ifOK(func() {
		r.remember(meta.On)
		r.give(asm.KeyedArgument, 0, r.key)
		if r.file.Length == nil {
			r.give(asm.KeyedList, asm.ListRecordLength, constant(area.Size))
			into := r.text(area)
			r.emit(meta.Move{From: record, To: into})
			r.convert(into, allRaw, r.raws(area))
			return
		}
		length := meta.Ref{Item: r.file.Length}
		r.give(asm.KeyedList, asm.ListRecordLength, length)
		r.convert(record, allRaw, r.raws(area))
		record.Start, record.Length = constant(1), length
		r.emit(meta.Move{From: record, To: r.stringAt(r.locate(area), length)})
	})
}

// fill puts the program's record in the file's area.
func (r keyedRequest) fill() {
	area, record := r.argument(asm.KeyedArea, 0), meta.Ref{Item: r.file.Record}
	if r.file.Length == nil {
		r.emit(meta.Move{From: r.text(area), To: record})
	} else {
		length := meta.Ref{Item: r.file.Length}
		r.take(r.argument(asm.KeyedList, asm.ListRecordLength), length)
		r.emit(meta.Move{From: r.stringAt(r.locate(area), length), To: record})
	}
	r.convert(record, padForms(r.raws(area), record.Item.Type.Size), allRaw)
}

func (r keyedRequest) store(verb asm.KeyedVerb) {
	r.fill()
	switch relative := r.file.Cluster.Relative; {
	case verb == asm.Replace:
		if relative {
			r.copyKey(r.lastKey(), r.key)
		}
		r.do(meta.Update)
	case verb == asm.Insert:
		if relative {
			r.setKey()
		}
		r.do(meta.Insert)
	case relative:
		r.copyKey(r.lastKey(), r.key)
		r.emit(meta.If{Test: r.flag(r.name, "past"), Then: r.collect(func() { r.emit(meta.Assign{To: r.key, Value: plus(r.key, 1)}) })})
		r.insertNext()
	default:
		r.emit(meta.If{Test: r.beforeLast(), Then: r.collect(func() { r.fail(statusOutOfOrder) }), Else: r.collect(r.insertNext)})
	}
}

func (r keyedRequest) insertNext() {
	r.do(meta.Insert)
	r.ifOK(func() {
		r.remember(meta.On)
		r.give(asm.KeyedArgument, 0, r.key)
	})
}

// beforeLast tests whether the key is lower than the last one. Only text has an order, so both are copied as text.
func (r keyedRequest) beforeLast() meta.Test {
	asText := func(key meta.Ref) meta.Ref {
		if r.unit.Options.Host.EBCDIC {
			return key
		}
		held := r.temporary(meta.Name{Stem: r.name, Suffix: "key-text"}, key.Item.Type)
		r.emit(meta.Move{From: key, To: held})
		r.convert(held, allRaw, allText)
		return held
	}
	return meta.Compare{Relation: meta.Less, Left: asText(r.key), Right: asText(r.lastKey()), Strings: true}
}

// answer sets register 15 and the RPL's feedback, if anything looks at them.
func (r keyedRequest) answer() {
	web := r.node.Defs[0].Web
	if web == nil && r.argument(asm.KeyedList, asm.ListCode) == nil && r.argument(asm.KeyedList, asm.ListReason) == nil {
		return
	}
	code, reason := r.feedback(r.file)
	r.give(asm.KeyedList, asm.ListCode, code)
	r.give(asm.KeyedList, asm.ListReason, reason)
	if web != nil {
		r.emit(meta.Assign{To: r.result(r.node.Defs[0], "result"), Value: code})
	}
}
