package restructure

import (
	"cmp"
	"slices"

	"reasmgen/internal/meta"
)

// names finds names for the parts of a procedure among its labels.
type names struct {
	owner  meta.Name
	labels []labelled // by line
	taken  map[meta.Name]bool
	made   map[*meta.Procedure]bool
}

// labelled is a label, and the line of the statement that it stands on.
type labelled struct {
	line int
	name meta.Name
}

func newNames(program *meta.Program, procedure *meta.Procedure) *names {
	n := &names{owner: procedure.Name, made: map[*meta.Procedure]bool{}}
	if n.owner.Stem == "" {
		n.owner.Stem = program.Name
	}
	n.taken = map[meta.Name]bool{n.owner: true}
	var waiting []meta.Name
	for _, s := range procedure.Body {
		if here, ok := s.Action.(meta.Here); ok {
			if !here.Label.Anonymous {
				waiting = append(waiting, here.Label.Name)
			}
		} else if len(waiting) > 0 && !is[meta.Nothing](s) {
			if !is[meta.GoTo](s) {
				n.labels = append(n.labels, labelled{s.Line, waiting[0]})
			}
			waiting = nil
		}
	}
	slices.SortStableFunc(n.labels, func(a, b labelled) int { return cmp.Compare(a.line, b.line) })
	return n
}

func (n *names) search(line int) (int, bool) {
	return slices.BinarySearchFunc(n.labels, line, func(l labelled, line int) int { return cmp.Compare(l.line, line) })
}

// at is the label of the statement on a line.
func (n *names) at(line int) (meta.Name, bool) {
	if i, found := n.search(line); found {
		return n.labels[i].name, true
	}
	return meta.Name{}, false
}

// near is the label on a line, or the last one before it.
func (n *names) near(line int) meta.Name {
	i, found := n.search(line)
	switch {
	case found:
		return n.labels[i].name
	case i > 0:
		return n.labels[i-1].name
	}
	return n.owner
}

// claim names a procedure that starts on a line. It gets the label itself if
// that stands on the line or heads the loop that it is the body of, and is still free.
func (n *names) claim(line int, isLoopBody bool) meta.Name {
	name := n.near(line)
	if _, exact := n.at(line); (exact || isLoopBody) && !n.taken[name] {
		n.taken[name] = true
		return name
	}
	if name.Suffix = "part"; isLoopBody {
		name.Suffix = "pass"
	}
	return name
}
