// Package card turns the text of a source file into statements.
//
// All text is UTF-8, and columns are counted in characters.
package card

import "reasmgen/internal/diag"

// Kind tells statements from the lines between them.
type Kind uint8

// The kinds of statement.
const (
	Plain        Kind = iota // has an operation
	Comment                  // * in the first column; the text after it is in Remark
	MacroComment             // .* in the first columns
	Blank                    // an empty line
	Failed                   // could not be read, and is in the LOG
)

// Statement is one statement, with its continuation lines joined.
type Statement struct {
	Kind      Kind
	Label     string // as written
	Operation string // in upper case
	Operands  string // as written; of EXEC, the whole command
	Remark    string
	Cards     []string   // the lines that it was read from, tabs expanded
	Place     diag.Place // of the first of them
}
