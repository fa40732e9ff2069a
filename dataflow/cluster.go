package dataflow

import (
	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
)

// cluster is the file of an ACB. It holds raw records on any host, so that its keys keep their order.
func cluster(unit *ir.Unit, s *asm.Statement, given analysis.File) *ir.File {
	file := &ir.File{Statement: s, File: *s.File, EBCDIC: true}
	file.Key = given.Key
	file.Length, file.Variable = unit.Module.ClusterRecords(s, given.RecordFormat, given.RecordLength)
	switch {
	case !file.Key.Known():
		unit.Report(diag.KeyUnknown, s, "the profile does not give the key of %s", file.DD).Proposal =
			"files:\n  " + file.DD + ": {key_length: LENGTH, key_offset: 0, lrecl: LENGTH}"
	case file.Length < max(file.Key.Offset+file.Key.Length, 1):
		unit.Report(diag.KeyUnknown, s, "the key of %s does not lie in a record of %d bytes", file.DD, file.Length)
		file.Key = asm.Key{}
	case given.RecordLength == 0:
		unit.Report(diag.RecordLengthGuessed, s, "the records of %s are taken to be up to %d bytes long", file.DD, file.Length)
	}
	file.Buffer = unit.NewRegion(ir.Region{Kind: ir.Buffer, Name: file.DD, Size: max(file.Length, 5), Sized: true, File: file})
	return file
}
