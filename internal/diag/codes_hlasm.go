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
	BadStatement = define(Code{
		ID: "bad-statement", Severity: Manual,
		Cause:   "The statement breaks a rule of the assembler language, or uses a part of it that is not supported.",
		Remedy:  "Correct the statement as the message says, and translate again.",
		Example: "MVC   LINE(300),BLANKS",
	})
	UndefinedSymbol = define(Code{
		ID: "undefined-symbol", Severity: Manual,
		Cause:   "The statement uses a symbol that nothing defines. Often its definition is in a macro or COPY member that was not found.",
		Remedy:  "Correct the name, or give the folder of the missing member with --maclib.",
		Example: "L     R2,TOTLA",
	})
	DuplicateSymbol = define(Code{
		ID: "duplicate-symbol", Severity: Manual,
		Cause:   "Two statements define one name. All uses take the first.",
		Remedy:  "Rename one of them, and the uses that mean it.",
		Example: "LOOP as the label of two instructions",
	})
	CircularDefinition = define(Code{
		ID: "circular-definition", Severity: Manual,
		Cause:   "A symbol's value, or a statement's size, depends on itself.",
		Remedy:  "Write one of the values as a number.",
		Example: "A EQU B+1, with B EQU A+1",
	})
	NoBaseRegister = define(Code{
		ID: "no-base-register", Severity: Manual,
		Cause:   "No USING in force reaches the address, so it is not known which register points at it.",
		Remedy:  "Add the USING, or supply the macro that holds it with --maclib.",
		Example: "a DSECT's field after the DROP of its register",
	})
	UnbasedAddress = define(Code{
		ID: "unbased-address", Severity: Review,
		Cause:   "No USING reaches an address in the module itself, as in a fragment, or where a missing macro sets the base register. The address is used as it is named. Only the first case in a module is reported.",
		Remedy:  "Nothing, if the source is a fragment. Else supply the entry macro with --maclib, or add the USING.",
		Example: "L     R2,TOTAL with no USING before it",
	})
	ToleratedSyntax = define(Code{
		ID: "tolerated-syntax", Severity: Review,
		Cause:   "IBM's assembler would flag the statement, but it has only one sensible meaning, and that was taken.",
		Remedy:  "Check the meaning that the message gives, and correct the source.",
		Example: "LA    R2,4(R2))",
	})
	AssumedSection = define(Code{
		ID: "assumed-section", Severity: Review,
		Cause:   "Instructions follow a DSECT, with only a missing macro between. The macro is taken to begin or resume the control section.",
		Remedy:  "Supply the macro with --maclib.",
		Example: "PAYROLL  ENTER after a DSECT",
	})
	AssumedRegister = define(Code{
		ID: "assumed-register", Severity: Note,
		Cause:   "A name from R0 to R15 or from REG0 to REG15 is not defined, and is taken as that register. Only the first case in a module is reported.",
		Remedy:  "Nothing, unless the site's equates give these names other values: then supply their member with --maclib.",
		Example: "LR    R12,R15 with no YREGS",
	})
	RepeatedEquate = define(Code{
		ID: "repeated-equate", Severity: Note,
		Cause:   "An EQU gives a name the value and length that it already has. Only the first case in a module is reported.",
		Remedy:  "Nothing; or remove one of the two.",
		Example: "R1 EQU 1 after YREGS",
	})
	AssumedEncoding = define(Code{
		ID: "assumed-encoding", Severity: Note,
		Cause:   "The file does not say how it is encoded, and this line has a character that differs between the likely encodings. Only the first such line is reported.",
		Remedy:  "Check that the line reads rightly. If not, set code_page in the profile for an EBCDIC file, or save any other as UTF-8.",
		Example: "a square bracket in a raw EBCDIC file",
	})
	IncompleteListing = define(Code{
		ID: "incomplete-listing", Severity: Review,
		Cause:   "The source is an assembler listing, and PRINT hides some of its statements. They are missing from the translation.",
		Remedy:  "Translate the source, or a listing made with PCONTROL(ON,GEN).",
		Example: "PRINT OFF",
	})
)
