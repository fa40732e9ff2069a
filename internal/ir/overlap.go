package ir

// Overlap says how the source of a move lies to its target.
type Overlap uint8

// The kinds of overlap.
const (
	Apart   Overlap = iota
	Shifts          // the source is read before it is written over
	Spreads         // bytes that were moved may be moved again
)

// OverlapOf says how a move's operands overlap.
func OverlapOf(to, from *Access) Overlap {
	size := to.Reach()
	distance, placed := to.Distance(from)
	switch {
	case size <= 1, placed && (distance == 0 || distance >= size || -distance >= size), !to.Overlaps(from):
		return Apart
	case placed && distance > 0:
		return Shifts
	case placed:
		return Spreads
	}
	for _, s := range to.Spots {
		for _, t := range from.Spots {
			step := GCD(s.Start.Step, t.Start.Step)
			aligned := step >= int64(size) && (s.Start.Lo-t.Start.Lo)%step == 0 || s.Region.Kind == Anywhere || s.Start == t.Start && step == 0
			if s.Region == t.Region && s.Meets(size, t, size) && !aligned {
				return Spreads
			}
		}
	}
	return Apart
}
