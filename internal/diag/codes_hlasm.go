package diag

// The codes of the source reader and the assembler.
var (
	EmptySource = define(Code{
		ID: "empty-source", Severity: Error,
		Cause:   "The file holds no assembler statement.",
		Remedy:  "Check that the transfer from the mainframe was complete, or leave the file out.",
		Example: "a file of no bytes, or of comments alone",
	})
	UnreadableSource = define(Code{
		ID: "unreadable-source", Severity: Error,
		Cause:   "The file is not text in any encoding that is read, or it is too large.",
		Remedy:  "Give the source member, not its object deck, load module or archive.",
		Example: "PAYROLL.obj",
	})
	MisplacedColumns = define(Code{
		ID: "misplaced-columns", Severity: Review,
		Cause:   "A line does not keep to the assembler's columns. It was read in the one way that makes sense, which IBM's assembler may not share.",
		Remedy:  "End statements by column 71, mark a continuation in column 72, and go on in column 16.",
		Example: "a continuation line that begins in column 17",
	})
	LimitExceeded = define(Code{
		ID: "assembler-limit", Severity: Manual,
		Cause:   "The statement goes beyond a limit on storage, repetition or nesting.",
		Remedy:  "Check the duplication factor, length or expression. Obtain very large areas at run time.",
		Example: "HUGE     DS    2000000CL4096",
	})
)
