package meta

// Routine calls a run-time routine, which does exactly what its instruction
// does, byte by byte and with any overlap, as the Principles of Operation says.
type Routine struct {
	action
	Name    RoutineName
	Strings []Bytes
	Numbers []Expr
	Results []Ref // four-byte Integer items
}

// Bytes is an operand of a routine. Its length is that of the Ref, and all its bytes have one form.
type Bytes struct {
	Ref  Ref
	Text bool
}

// RoutineName names a run-time routine.
type RoutineName string

// The routines, each with its strings; numbers; results. cc is a condition code.
// A decimal routine ends the run with S0C7 or S0CB where the instruction would.
const (
	MoveBytes       RoutineName = "mvc"   // to, from
	MoveNumerics    RoutineName = "mvn"   // to, from
	MoveZones       RoutineName = "mvz"   // to, from
	MoveOffset      RoutineName = "mvo"   // to, from
	MoveInverse     RoutineName = "mvcin" // to, from (the whole of it)
	Pack            RoutineName = "pack"  // to, from
	Unpack          RoutineName = "unpk"  // to, from
	AndBytes        RoutineName = "nc"    // to, from; ; cc
	OrBytes         RoutineName = "oc"    // to, from; ; cc
	XorBytes        RoutineName = "xc"    // to, from; ; cc
	CompareBytes    RoutineName = "clc"   // left, right; ; cc
	Translate       RoutineName = "tr"    // to, table; the code that the table's first byte stands for
	TranslateTest   RoutineName = "trt"   // text, table; as for tr; cc, offset of the byte found, its function code
	Edit            RoutineName = "ed"    // pattern, source (perhaps longer than needed); ; cc, offset that EDMK marks or -1
	ZeroAdd         RoutineName = "zap"   // to, from; ; cc
	AddDecimal      RoutineName = "ap"    // to, from; ; cc
	SubtractDecimal RoutineName = "sp"    // to, from; ; cc
	CompareDecimal  RoutineName = "cp"    // left, right; ; cc
	MultiplyDecimal RoutineName = "mp"    // to, by
	DivideDecimal   RoutineName = "dp"    // to, by
	ShiftDecimal    RoutineName = "srp"   // to; shift from -32 to 31, rounding digit; cc
	TestDecimal     RoutineName = "tp"    // field; ; cc
	CompareLong     RoutineName = "clcl"  // left, right (their first bytes); two lengths of 0 or more, EBCDIC pad; cc, bytes that were equal
	AndWords        RoutineName = "and"   // ; two signed words; the signed result
	OrWords         RoutineName = "or"    // ; two signed words; the signed result
	XorWords        RoutineName = "xor"   // ; two signed words; the signed result
	ShiftWord       RoutineName = "shift" // ; a signed word, places from 0 to 63, and 0 left, 1 right logical, 2 right arithmetic; the signed result
	ScanNumber      RoutineName = "xdeci" // text (its first byte); the value so far; cc, the value, bytes passed over
)
