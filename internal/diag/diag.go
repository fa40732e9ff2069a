// Package diag holds the entries of the LOG and the catalogue of their codes.
package diag

import (
	"fmt"
	"maps"
	"slices"
)

// Severity says how much of a person's attention an entry needs.
type Severity string

// The severities, mildest first.
const (
	Note   Severity = "note"   // for information
	Review Severity = "review" // translated, and worth a look
	Manual Severity = "manual" // not translated: the module is not complete
	Error  Severity = "error"  // the module failed
)

// Code is one kind of entry. Its ID is stable between releases.
type Code struct {
	ID       string
	Severity Severity
	Cause    string
	Remedy   string
	Example  string
}

// Place is a line of a user's file.
type Place struct {
	File string
	Line int
	Text string // the line as written
}

// Entry is one message of the LOG.
type Entry struct {
	Code     *Code
	Place    Place
	Message  string
	Subject  string  // the macro, member, symbol or callee that the entry is about
	Proposal string  // a declaration or reference entry that would settle it
	Via      []Place // the macro calls and COPY statements that led here, innermost first
}

// At makes an entry of this code.
func (c *Code) At(place Place, format string, args ...any) Entry {
	return Entry{Code: c, Place: place, Message: fmt.Sprintf(format, args...)}
}

var catalogue = map[string]*Code{}

// define adds a code to the catalogue. Each stage lists its codes in a file of its own.
func define(code Code) *Code {
	catalogue[code.ID] = &code
	return &code
}

// Lookup finds a code by its ID.
func Lookup(id string) (*Code, bool) {
	code, found := catalogue[id]
	return code, found
}

// Codes lists the catalogue in order of ID.
func Codes() []*Code {
	codes := make([]*Code, 0, len(catalogue))
	for _, id := range slices.Sorted(maps.Keys(catalogue)) {
		codes = append(codes, catalogue[id])
	}
	return codes
}
