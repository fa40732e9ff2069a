package ir

import "reasmgen/internal/asm"

// Taken is what the reference file says that the access is.
func (a *Access) Taken() asm.Taken {
	if written := a.Written(); written != nil {
		return written.Taken
	}
	return ""
}

// GivenTable is the innermost table of the reference file that holds an offset, or nil.
func (m *Map) GivenTable(offset int) (table *Declaration) {
	for _, d := range m.Covering(offset) {
		if d.Statement.Table && offset < d.OwnEnd() {
			table = d
		}
	}
	return table
}
