package tables

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
)

// givenAsPointer reports whether a web is the base of an operand that the reference file calls a pointer.
func givenAsPointer(web *ir.Web) bool {
	return slices.ContainsFunc(web.Uses, func(n *ir.Node) (found bool) {
		n.Accesses(func(a *ir.Access) {
			if a.Taken() == asm.AsPointer {
				a.Addr.Walk(func(e *ir.Expr) { found = found || e.Op == ir.Use && e.Web == web })
			}
		})
		return found
	})
}

// checkGiven reports each operand that could not be what the reference file says.
func (p *planner) checkGiven() {
	for _, a := range p.accesses {
		place, is := p.Places[a], asm.AsString
		switch {
		case place.Space == nil || place.Space.Region == nil:
			is = asm.AsPointer
		case len(place.Tables) > 0:
			is = asm.AsTable
		}
		if a.Taken() != "" && a.Taken() != is {
			p.unit.Report(diag.ReferenceDisproved, a.Statement, "operand %d cannot be taken as a %s: %s", a.Operand+1, a.Taken(), p.whyNot(a, is))
		}
	}
}

func (p *planner) whyNot(a *ir.Access, is asm.Taken) string {
	switch {
	case is == asm.AsPointer:
		return "its address is not always in one field"
	case len(p.Resolve(a.Addr, true).Terms) == 0:
		return "its address never changes"
	case is == asm.AsTable:
		return "it is used as a number, or its address is an index"
	}
	return "it is longer than the steps that it moves in, or its address is an index"
}
