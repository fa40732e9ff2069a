package analysis

import (
	"reasmgen/internal/asm"
	"reasmgen/internal/meta"
)

// Facts are the findings that verification and the reports use.
type Facts struct {
	Fields      []Field // of the module's own storage, by offset in its image
	Layouts     []Layout
	Assumptions []Assumption
	Calls       []string // the programs that it calls
}

// Field is a range of bytes with an inferred type. A field of a table is listed
// once, at its first element.
type Field struct {
	Name          string
	Offset        int
	Type          meta.Type
	Address       bool
	Stride, Count int      // 0 outside a table
	Values        [][]byte // the constants that it is compared with, in EBCDIC
}

// Layout is the fields of a file's record or of a parameter, by offset from its start.
type Layout struct {
	DD        string // of an input file; else empty
	Entry     string // of a parameter, with its number from 0
	Parameter int
	Length    int
	Fields    []Field
}

// Premise is something that any working program meets, and that cannot be proved from its source.
type Premise string

// The premises.
const (
	InBounds    Premise = "in-bounds"     // an operand stays inside its table or string
	NoOverflow  Premise = "no-overflow"   // a result fits its register or field
	NotNegative Premise = "not-negative"  // a sum made with LA is not negative
	ValidDigits Premise = "valid-digits"  // decimal operands hold digits and a sign
	NoMinusZero Premise = "no-minus-zero" // a zero whose sign shows is plus
)

// Assumption is a place where the translation rests on a premise.
type Assumption struct {
	Premise   Premise
	Statement *asm.Statement
	// For InBounds: the operand, counted from 0 as in Statement.Operands, and
	// the bytes of the image that it is taken to stay in.
	Operand       int
	Start, Length int
}
