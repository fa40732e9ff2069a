// Package printed holds what the generator makes of a module.
package printed

import "reasmgen/internal/diag"

// Options steer the printing of one module.
type Options struct {
	Rename     map[string]string // new names, by the source's name in upper case; external names stay
	NoComments bool
	Source     []string // if given, the lines of the assembler source: each stands as a comment above what it became
	Trace      bool     // find the clause that printed each line
}

// Module is a program in its target language.
type Module struct {
	Text        string       // empty if the rules failed
	SourceLines []int        // for each line of Text, the line of the assembler source, or 0
	Clauses     []string     // when traced: for each line of Text, the file and line of the rule, or nothing
	Runtime     []File       // to be written beside it; the same name has the same text in every module
	Log         []diag.Entry // their places hold only a line
}

// File is a run-time routine.
type File struct{ Name, Text string }
