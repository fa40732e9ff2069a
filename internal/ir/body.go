package ir

import (
	"maps"
	"slices"
)

// Body is the main line or a subroutine: the nodes that become one procedure.
// A node may stand in several bodies.
type Body struct {
	Entry    *Node // nil for the main line
	Nodes    []*Node
	Holds    map[*Node]bool
	Exits    []*Departure
	Jumps    map[*Node]Onward // where each Jump goes, unless it is a call
	Performs map[Edge]*Site
	Sites    []*Site // where it is performed
	Codes    int     // how many different codes its departures have
}

// Edge is a call and its callee, or with no call the start of shared code.
type Edge struct{ Call, Entry *Node }

// Departure is a way out of a subroutine: a jump to code outside it, or a
// return. Departures that lead to the same place from every site share a Code.
type Departure struct {
	Node   *Node // the code outside, or the Jump that returns
	Return bool
	Code   int
}

// Site is a place where one body performs another: a BAL, or a jump into shared code.
type Site struct {
	Caller, Callee *Body
	Call           *Node // nil for a jump
	Ways           map[*Departure]Onward
}

// Onward is what a body does at a Jump, its own or one that ended a callee: it
// goes to one of Ways, as the address says, and otherwise returns.
type Onward struct {
	Ways    []Way
	Returns bool
}

// Chooses reports whether the address is needed at run time.
func (o Onward) Chooses() bool { return len(o.Ways) > 1 || len(o.Ways) == 1 && o.Returns }

// Departure finds a way out.
func (b *Body) Departure(node *Node, returns bool) *Departure {
	for _, exit := range b.Exits {
		if exit.Node == node && exit.Return == returns {
			return exit
		}
	}
	return nil
}

// SortedSites lists the sites in a body in a fixed order.
func (b *Body) SortedSites() []*Site {
	key := func(s *Site) []int {
		if s.Call == nil {
			return []int{-1, s.Callee.Entry.ID}
		}
		return []int{s.Call.ID, s.Callee.Entry.ID}
	}
	return slices.SortedFunc(maps.Values(b.Performs), func(x, y *Site) int { return slices.Compare(key(x), key(y)) })
}
