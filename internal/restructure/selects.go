package restructure

import (
	"reflect"
	"slices"

	"reasmgen/internal/meta"
)

// asSelect turns a chain of Ifs, each alone in an arm of the one before, into a Select.
func asSelect(s meta.Statement) meta.Statement {
	link, ok := s.Action.(meta.If)
	if !ok {
		return s
	}
	var cases []meta.Case
	var comments []string
	var subject meta.Expr
	for {
		link = orient(link, subject)
		subject, _ = equalities(link.Test)
		cases = append(cases, meta.Case{Test: link.Test, Body: commented(comments, link.Then)})
		next, chained := soleIf(link.Else)
		if !chained {
			break
		}
		comments, link = allOwnComments(link.Else), next
	}
	table := meta.Select{Cases: cases, Otherwise: link.Else}
	if byValue, ok := withSubject(table); ok && len(cases) > 1 {
		s.Action = byValue
	} else if len(cases) > 2 || len(cases) == 2 && !isEmpty(table.Otherwise) {
		s.Action = table
	} else if negation, ok := link.Test.(meta.Not); ok && len(cases) == 1 && !isEmpty(link.Else) {
		s.Action = meta.If{Test: negation.Test, Then: link.Else, Else: link.Then}
	}
	return s
}

// orient puts the rest of a chain in the Else, and makes the last link test for equality as those before it do.
func orient(link meta.If, subject meta.Expr) meta.If {
	turned := meta.If{Test: meta.Opposite(link.Test), Then: link.Else, Else: link.Then}
	turnedSubject, _ := equalities(turned.Test)
	next, inThen := soleIf(link.Then)
	_, inElse := soleIf(link.Else)
	switch {
	case inThen && comparesWith(next.Test, turnedSubject):
		return turned
	case inElse:
		return link
	case inThen && !isEmpty(link.Else), subject != nil && reflect.DeepEqual(subject, turnedSubject):
		return turned
	}
	return link
}

// comparesWith tells whether a test or its opposite looks for values of a subject.
func comparesWith(test meta.Test, subject meta.Expr) bool {
	direct, _ := equalities(test)
	opposite, _ := equalities(meta.Opposite(test))
	return subject != nil && (reflect.DeepEqual(direct, subject) || reflect.DeepEqual(opposite, subject))
}

func soleIf(list block) (meta.If, bool) {
	i := lastIndex(list)
	if i < 0 || !isEmpty(list[:i]) {
		return meta.If{}, false
	}
	link, ok := list[i].Action.(meta.If)
	return link, ok
}

func allOwnComments(list block) []string {
	var comments []string
	for _, s := range list {
		comments = append(comments, s.Comments...)
	}
	return comments
}

// withSubject selects by values if every case compares one subject with constants.
func withSubject(table meta.Select) (meta.Select, bool) {
	table.Cases = slices.Clone(table.Cases)
	for i, c := range table.Cases {
		subject, values := equalities(c.Test)
		if subject == nil || i > 0 && !reflect.DeepEqual(subject, table.Subject) {
			return table, false
		}
		table.Subject, table.Cases[i] = subject, meta.Case{Values: values, Body: c.Body}
	}
	return table, true
}

// equalities takes apart a test that one subject equals any of some constants.
func equalities(test meta.Test) (subject meta.Expr, values []meta.Expr) {
	for _, alternative := range alternatives(test) {
		compare, _ := alternative.(meta.Compare)
		if !isCaseOf(compare) || subject != nil && !reflect.DeepEqual(subject, compare.Left) {
			return nil, nil
		}
		subject, values = compare.Left, append(values, compare.Right)
	}
	return subject, values
}

// isCaseOf tells whether a comparison means the same as a case, where only the subject's type says how to compare.
func isCaseOf(compare meta.Compare) bool {
	if compare.Relation != meta.Equal {
		return false
	}
	ref, isRef := compare.Left.(meta.Ref)
	switch compare.Right.(type) {
	case meta.Number:
		return !compare.Strings && (isRef || compare.Left == meta.Expr(meta.ReturnCode{}))
	case meta.Text, meta.Figure:
		return isRef && (ref.Start != nil || ref.Item.Type.Kind == meta.Character || ref.Item.Type.Kind == meta.Group)
	}
	return false
}
