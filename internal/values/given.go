package values

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
)

// withGivenTargets puts the targets that the reference file gives in place of
// what is unknown of a jump's address. What is known of it stays. If that leaves
// a choice, an address that is none of them ends the run.
func (in *interpreter) withGivenTargets(jump *ir.Node, address *ir.Value) *ir.Value {
	s := jump.Statement
	if len(s.Targets) == 0 || address == nil {
		return address
	}
	var given *ir.Value
	for _, target := range s.Targets {
		given = given.Join(&ir.Value{Pointers: []ir.Pointer{in.lifter.Constant(target, target.Offset)}})
	}
	known := slices.DeleteFunc(slices.Clone(address.Pointers), func(p ir.Pointer) bool {
		return p.Region != in.unit.Image && p.Region.Kind != ir.Routine && p.Region.Kind != ir.Caller
	})
	if in.recording {
		in.checkTargets(jump, known, given)
	}
	if !address.HasNumber && len(known) == len(address.Pointers) {
		return address
	}
	result := given.Join(&ir.Value{Pointers: known})
	if _, single := result.Place(); !single {
		result = &ir.Value{Pointers: result.Pointers, Flagged: true, HasNumber: true, Number: ir.AnyWord()}
		if other := (wayKey{jump: jump}); in.ways[other] == nil {
			in.ways[other] = in.lifter.NewNode(s, ir.Node{Kind: ir.Abend, Name: "S0C1"})
		}
	}
	if in.recording {
		jump.X.Value = &ir.Value{Pointers: result.Pointers, Flagged: result.Flagged}
		in.unit.Report(diag.ReferenceTrusted, s, "the targets of this branch are those of the reference file")
	}
	return result
}

// checkTargets reports a place that the branch is known to lead to, and that is not among the given ones.
func (in *interpreter) checkTargets(jump *ir.Node, known []ir.Pointer, given *ir.Value) {
	for _, p := range known {
		for _, offset := range in.destinations(p, jump) {
			if !slices.ContainsFunc(given.Pointers, func(q ir.Pointer) bool { return q.Region == p.Region && q.Span.Has(int64(offset)) }) {
				in.unit.Report(diag.ReferenceDisproved, jump.Statement, "the branch also leads to %s, which is not among its given targets", in.placeName(p.Region, offset))
			}
		}
	}
}

func (in *interpreter) placeName(region *ir.Region, offset int) string {
	if s := in.unit.Map.Code[offset]; region == in.unit.Image && s != nil && s.Location.In(asm.Control) {
		return in.unit.LabelBefore(s)
	}
	return region.Name
}
