// Package typeinfer gives storage its types from the way it is used: numbers,
// pictures, switches, and the form of each byte.
package typeinfer

import (
	"maps"
	"slices"

	"reasmgen/internal/diag"
	"reasmgen/internal/idiom"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
)

// Infer rewrites a unit's idioms as typed operations, and starts its plan with the switches and the forms.
func Infer(unit *ir.Unit) *layout.Plan {
	idiom.Apply(unit)
	setUpAddresses(unit)
	plan := &layout.Plan{Unit: unit}
	plan.Switches = findSwitches(unit)
	plan.Forms = findForms(unit)
	return plan
}

// setUpAddresses stores, before the first entry, each address constant that is still read as data.
func setUpAddresses(unit *ir.Unit) {
	read := make([]bool, unit.Image.Size)
	for _, n := range unit.Nodes {
		n.Reads(func(a *ir.Access) {
			for _, spot := range a.Spots {
				spot.Mark(unit.Image, a.Size, read)
			}
		})
	}
	for _, spot := range unit.Leaked {
		spot.Mark(unit.Image, 0, read)
	}
	for _, offset := range slices.Sorted(maps.Keys(unit.Constants)) {
		size, at := unit.Map.Addresses[offset].Length, unit.Map.Owner[offset]
		switch {
		case !slices.Contains(read[offset:offset+size], true):
		case size != 4:
			unit.Report(diag.NotTranslated, at, "an address in %d bytes is read as data, and the translation's addresses need four", size)
		default:
			to := ir.At(unit.Image, offset, 4).As(ir.Signed)
			unit.Setup = append(unit.Setup, &ir.Node{Kind: ir.Store, Statement: at, To: to, X: unit.Constants[offset]})
		}
	}
}
