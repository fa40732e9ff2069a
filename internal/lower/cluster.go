package lower

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

// The file statuses that the translation tests or gives.
const (
	statusOK         = "00"
	statusAtEnd      = "10"
	statusOutOfOrder = "21"
	statusNotFound   = "23"
	statusNoPosition = "90" // the translation's own
)

// reasons gives VSAM's reason for each file status that is a logical error.
var reasons = []struct {
	reason   int
	statuses []string
}{
	{asm.EndOfData, []string{statusAtEnd, "46"}},
	{asm.DuplicateKey, []string{"22"}},
	{asm.OutOfSequence, []string{statusOutOfOrder}},
	{asm.NotFound, []string{statusNotFound}},
	{asm.NotOpenedSo, []string{"47", "48", "49"}},
	{asm.NotPositioned, []string{statusNoPosition}},
	{asm.WrongLength, []string{"44"}},
	{asm.BadNumber, []string{"24"}},
}

// What register 15 holds after a failure.
const (
	closeFailed   = 4
	logicalError  = 8
	physicalError = 12
)

var recordNumber = meta.Type{Kind: meta.Binary, Size: 4, Unsigned: true}

func (l *lowerer) cluster(block *ir.File) *meta.File {
	if l.files[block] != nil {
		return l.files[block]
	}
	name := fileName(block)
	file := l.newFile(name, block.DD, block.Length)
	file.Line, file.Lines = block.Statement.Place.Line, false
	file.Cluster = &meta.Cluster{Relative: block.Key.Relative, Status: l.helper(meta.Name{Stem: name, Suffix: "status"}, layout.Characters(2), 0)}
	file.Cluster.Status.Conditions = []*meta.Condition{{Name: meta.Name{Stem: name, Suffix: "ok"}, Item: file.Cluster.Status, Value: status(statusOK)}}
	if keyName := (meta.Name{Stem: name, Suffix: "key"}); block.Key.Relative {
		file.Cluster.Key = l.helper(keyName, recordNumber, 0)
	} else {
		file.Cluster.Key = keyIn(file.Record, keyName, block.Key)
	}
	if block.Variable {
		file.Length = l.helper(meta.Name{Stem: name, Suffix: "length"}, recordNumber, 0)
	}
	l.files[block] = file
	return file
}

// keyIn divides a record into its key and what lies round it.
func keyIn(record *meta.Item, name meta.Name, key asm.Key) *meta.Item {
	record.Type.Kind = meta.Group
	member := func(name meta.Name, offset, size int) *meta.Item {
		item := &meta.Item{Name: name, Class: meta.Record, Type: layout.Characters(size), Offset: offset, Parent: record}
		if size > 0 {
			record.Members = append(record.Members, item)
		}
		return item
	}
	member(meta.Name{}, 0, key.Offset)
	item := member(name, key.Offset, key.Length)
	member(meta.Name{}, key.Offset+key.Length, record.Type.Size-key.Offset-key.Length)
	return item
}

func status(digits string) meta.Expr {
	const zero = 0xF0
	return meta.Text{Bytes: []byte{zero + digits[0] - '0', zero + digits[1] - '0'}}
}

func statuses(all ...string) []meta.Expr {
	values := make([]meta.Expr, len(all))
	for i, digits := range all {
		values[i] = status(digits)
	}
	return values
}

func (l *lowerer) setting(item *meta.Item, value int) []meta.Statement {
	return l.collect(func() { l.emit(meta.Assign{To: meta.Ref{Item: item}, Value: constant(value)}) })
}

// openOrCloseCluster gives 0 for each status that is a success: 05 created the file, and 97 checked it.
func (l *lowerer) openOrCloseCluster(n *ir.Node) {
	file, failed := l.cluster(n.File), logicalError
	if n.Request.Verb() == asm.CloseCluster {
		failed = closeFailed
		l.emit(meta.Close{File: file})
	} else {
		l.emit(meta.Open{File: file, Mode: n.Request.Text})
		l.rewind(n)
	}
	if web := n.Defs[0].Web; web != nil {
		code := func(value int) []meta.Statement { return l.collect(func() { l.set(web, ir.Number(int64(value))) }) }
		l.emit(meta.Select{
			Subject: meta.Ref{Item: file.Cluster.Status},
			Cases:   []meta.Case{{Values: statuses(statusOK, "05", "97"), Body: code(0)}}, Otherwise: code(failed),
		})
	}
}

// feedback performs the procedure that turns the file's status into VSAM's return code and reason.
func (l *lowerer) feedback(file *meta.File) (code, reason meta.Ref) {
	named := func(suffix string) meta.Name { return meta.Name{Stem: file.Name.Stem, Suffix: suffix} }
	code, reason = meta.Ref{Item: l.helper(named("code"), integer, 0)}, meta.Ref{Item: l.helper(named("reason"), integer, 0)}
	at := slices.IndexFunc(l.program.Procedures, func(p *meta.Procedure) bool { return p.Name == named("feedback") })
	if at < 0 {
		choice := meta.Select{
			Subject:   meta.Ref{Item: file.Cluster.Status},
			Cases:     []meta.Case{{Values: statuses(statusOK), Body: slices.Concat(l.setting(code.Item, 0), l.setting(reason.Item, 0))}},
			Otherwise: slices.Concat(l.setting(code.Item, physicalError), l.setting(reason.Item, asm.EndOfData)),
		}
		for _, known := range reasons {
			choice.Cases = append(choice.Cases, meta.Case{Values: statuses(known.statuses...), Body: l.setting(reason.Item, known.reason)})
		}
		body := append(l.setting(code.Item, logicalError), l.collect(func() { l.emit(choice) })...)
		at, l.program.Procedures = len(l.program.Procedures), append(l.program.Procedures, &meta.Procedure{Name: named("feedback"), Line: file.Line, Body: body})
	}
	l.emit(meta.Perform{Procedure: l.program.Procedures[at]})
	return code, reason
}
