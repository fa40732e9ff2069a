// Package restructure turns the jumps of metacode into structures.
package restructure

import (
	"reasmgen/internal/diag"
	"reasmgen/internal/meta"
)

// Options say what to restructure, and what the target can print.
type Options struct {
	File string // the source, for the LOG

	Whole    bool
	Routines []string // procedures by their labels; the module's name stands for the main line
	Ranges   []Range

	Leave, Iterate, Return bool // the dialect has the statement, and needs no GO TO for it
	ShortCircuit           bool // And and Or do not evaluate their right side once the left has decided
}

// Range is some lines of the source, both ends included.
type Range struct{ First, Last int }

// Apply rewrites the program in place.
func Apply(*meta.Program, Options) []diag.Entry { return nil }
