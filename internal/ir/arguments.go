package ir

import (
	"slices"

	"reasmgen/internal/linkage"
)

// ArgumentForms says how the callee takes each byte of each argument of a call. A byte that
// lies in several arguments is given for only one of them: a bounded parameter goes before
// one whose end is not known, and then the one that starts last. If two bounded parameters
// take one byte differently, they clash.
func (u *Unit) ArgumentForms(call *Node) (forms [][]linkage.Form, clash bool) {
	entry, _ := u.Library.Entry(call.Name)
	arguments := call.Arguments[:min(len(call.Arguments), len(entry.Parameters))]
	for i, a := range arguments {
		all := entry.Parameters[i].Forms
		forms = append(forms, slices.Clone(all[:min(len(all), a.Reach())]))
	}
	for i, a := range arguments {
		for j, b := range arguments[:i] {
			distance, placed := a.Distance(b)
			if !placed {
				continue
			}
			yields := i
			if a.Partial == b.Partial && distance < 0 || b.Partial && !a.Partial {
				yields = j
			}
			for k := max(distance, 0); k < min(len(forms[i]), distance+len(forms[j])); k++ {
				mine, theirs := &forms[i][k], &forms[j][k-distance]
				if *mine == linkage.Untouched || *theirs == linkage.Untouched {
					continue
				}
				clash = clash || *mine != *theirs && !a.Partial && !b.Partial
				if yields == i {
					*mine = linkage.Untouched
				} else {
					*theirs = linkage.Untouched
				}
			}
		}
	}
	return forms, clash
}
