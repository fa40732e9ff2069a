package pipeline

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/choose"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/linkage"
)

// Describe says what a module defines and needs. Analyse callees before their callers.
func Describe(module *asm.Module) linkage.Interface {
	var described linkage.Interface
	code := map[int]bool{}
	for _, s := range module.Statements {
		code[s.Location.Offset] = code[s.Location.Offset] || s.Location.In(asm.Control) && s.Kind > asm.Data
	}
	for _, entry := range module.Entries {
		if code[entry.Value.Offset] {
			described.Code = append(described.Code, entry.Name)
		}
	}
	if len(described.Code) < len(module.Entries) {
		described.Data = map[string]linkage.Data{}
		for _, block := range ir.SharedBlocks(module, ir.NewMap(module)) {
			for _, name := range block.Names {
				described.Data[name.Name] = linkage.Data{Block: block.Names[0].Name, Offset: name.Value.Offset - block.Lo, Initial: module.Image[block.Lo:block.End]}
			}
		}
	}
	for _, relocation := range module.Relocations {
		if name := relocation.Target.Section.Name; relocation.Target.In(asm.External) && !slices.Contains(described.Needs, name) {
			described.Needs = append(described.Needs, name)
		}
	}
	return described
}

// summarise tells callers how each entry point uses its parameters and registers.
func summarise(plan *layout.Plan) map[string]linkage.Entry {
	unit := plan.Unit
	var registers linkage.Entry
	touched, parameters := map[*ir.Region][]bool{}, map[*ir.Region]linkage.Parameter{}
	for _, n := range unit.Nodes {
		noteRegisters(unit, n, &registers)
		n.Accesses(func(a *ir.Access) {
			for _, spot := range a.Spots {
				if region := spot.Region; region.Kind == ir.Parameter {
					if touched[region] == nil {
						touched[region] = make([]bool, region.Size)
					}
					spot.Mark(region, a.Reach(), touched[region])
					parameters[region] = linkage.Parameter{Unbounded: parameters[region].Unbounded || spot.Assumed, Written: parameters[region].Written}
				}
			}
		})
		n.Writes(func(a *ir.Access) {
			for _, spot := range a.Spots {
				parameters[spot.Region] = linkage.Parameter{Unbounded: parameters[spot.Region].Unbounded, Written: true}
			}
		})
	}
	entries := map[string]linkage.Entry{}
	for _, enter := range unit.Entries {
		entry := registers
		for _, region := range enter.Region.Members {
			parameter := parameters[region]
			parameter.Forms, parameter.Kept = formsOf(plan, region, touched[region]), region.Kept
			parameter.Written = parameter.Written || region.Kept
			entry.Parameters = append(entry.Parameters, parameter)
		}
		entries[enter.Name] = entry
	}
	return entries
}

func noteRegisters(unit *ir.Unit, n *ir.Node, entry *linkage.Entry) {
	if n.Kind == ir.Exit && !unit.Fragment {
		entry.Sets |= uint16(n.Mask)
	}
	n.Walk(func(e *ir.Expr) {
		if e.Op == ir.Incoming {
			entry.Reads |= 1 << e.N
		}
	})
}

func formsOf(plan *layout.Plan, region *ir.Region, touched []bool) []linkage.Form {
	for len(touched) > 0 && !touched[len(touched)-1] {
		touched = touched[:len(touched)-1]
	}
	forms := make([]linkage.Form, len(touched))
	for offset, reached := range touched {
		if reached {
			forms[offset] = choose.If(plan.Forms.At(region, offset), linkage.Raw, linkage.Text)
		}
	}
	return forms
}
