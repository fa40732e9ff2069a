package terms

import (
	"slices"
	"strings"

	"reasmgen/internal/meta"
)

// survey holds the facts about a whole program that its statements give.
type survey struct {
	called          []string
	entries         []meta.Entry
	modes           map[*meta.File][]string
	readsReturnCode bool
}

func surveyOf(program *meta.Program) survey {
	s := survey{modes: map[*meta.File][]string{}}
	for _, procedure := range program.Procedures {
		visit(procedure.Body, func(action meta.Action) {
			switch a := action.(type) {
			case meta.Call:
				s.called = with(s.called, strings.ToUpper(a.Name))
			case meta.Entry:
				s.entries = append(s.entries, a)
			case meta.Open:
				s.modes[a.File] = with(s.modes[a.File], a.Mode)
			}
		})
	}
	return s
}

func with(set []string, member string) []string {
	if slices.Contains(set, member) {
		return set
	}
	return append(set, member)
}

// visit passes every action of a body to see, outer ones first.
func visit(body []meta.Statement, see func(meta.Action)) {
	for _, statement := range body {
		see(statement.Action)
		switch a := statement.Action.(type) {
		case meta.If:
			visit(a.Then, see)
			visit(a.Else, see)
		case meta.Select:
			for _, branch := range a.Cases {
				visit(branch.Body, see)
			}
			visit(a.Otherwise, see)
		case meta.Loop:
			visit(a.Body, see)
		case meta.Read:
			visit(a.AtEnd, see)
			visit(a.NotAtEnd, see)
		}
	}
}
