// Package tables decides what each register and each operand is in the
// translation: a subscript, a position or a pointer; a field, an element of a
// table, a field of a DSECT or of a parameter.
package tables

import (
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
)

type planner struct {
	*layout.Plan
	unit      *ir.Unit
	nodes     []*ir.Node // that do something, those that set things up included
	variables []*layout.Variable
	accesses  []*ir.Access
}

// Place fills in the variables, spaces and places of a plan.
func Place(plan *layout.Plan) {
	p := &planner{Plan: plan, unit: plan.Unit, nodes: plan.Unit.Working()}
	for _, n := range p.nodes {
		n.Accesses(func(a *ir.Access) {
			if plan.SwitchesAt(a) == nil && len(a.Spots) > 0 && a.Size > 0 {
				p.accesses = append(p.accesses, a)
			}
		})
	}
	p.findVariables()
	p.findAreas()
	p.findOverlays()
	p.findTables()
	p.chooseBases()
	p.nameVariables()
	p.checkGiven()
}
