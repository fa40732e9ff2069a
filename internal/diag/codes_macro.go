package diag

// The codes of the macro processor.
var (
	UnknownOperation = define(Code{
		ID: "unknown-operation", Severity: Manual,
		Cause:   "The operation is no instruction, and no macro of that name is defined in the source, declared, or in the macro library.",
		Remedy:  "Correct the spelling, name the macro's folder with --maclib, or fill in the proposed declaration and pass it with --rules.",
		Example: "         GETRATE R5,REGION",
	})
	MissingMember = define(Code{
		ID: "missing-member", Severity: Manual,
		Cause:   "A member of the macro library is missing, cannot be read, or copies itself.",
		Remedy:  "Name the member's folder with --maclib. The file may have any extension, and its name any case.",
		Example: "         COPY  CUSTREC",
	})
	MacroFault = define(Code{
		ID: "macro-fault", Severity: Manual,
		Cause:   "A statement of the macro language is wrong, or a macro rejected its call with an MNOTE of severity 8 or more.",
		Remedy:  "Correct the call or the macro, check that the library is the one that the module was assembled with, or declare the macro.",
		Example: "&N       SETA  &UNSET+1",
	})
	MacroWarning = define(Code{
		ID: "macro-warning", Severity: Review,
		Cause:   "A macro gave an MNOTE of severity 4 to 7, or a statement of the macro language is doubtful.",
		Remedy:  "Check that the statement was read as it was meant.",
		Example: "         MNOTE 4,'LENGTH CUT TO 256'",
	})
	MacroNote = define(Code{
		ID: "macro-note", Severity: Note,
		Cause:   "A macro or its declaration gave a message for information.",
		Remedy:  "None is needed.",
		Example: "         MNOTE 0,'DEFAULT LENGTH USED'",
	})
	EndlessMacro = define(Code{
		ID: "endless-macro", Severity: Manual,
		Cause:   "A macro took more branches than ACTR allows, or calls are nested too deep. The call is abandoned.",
		Remedy:  "Check the call's operands against the macro's loop. If the loop is only long, raise ACTR in the macro.",
		Example: ".AGAIN   AGO   .AGAIN",
	})
	EndlessExpansion = define(Code{
		ID: "endless-expansion", Severity: Error,
		Cause:   "The open code loops, or the module's macros and members take more work than any real program's.",
		Remedy:  "Look for a loop or a recursion with no way out at the line given.",
		Example: "a macro that sets ACTR inside its own loop",
	})
	AssumedVariable = define(Code{
		ID: "assumed-system-variable", Severity: Note,
		Cause:   "The source uses a system variable whose value came from the job that assembled it. A fixed value stands in.",
		Remedy:  "If the value matters, as &SYSPARM may, write it into the source.",
		Example: "         DC    C'&SYSDATE'",
	})
	BadStructure = define(Code{
		ID: "bad-structure", Severity: Manual,
		Cause:   "A structured macro is out of place, is never closed, or has operands that the built-in one does not take.",
		Remedy:  "Match each IF, DO and SELECT with its end. If the site has its own macros of these names, name their folder with --maclib.",
		Example: "an ENDDO where an IF is open",
	})
	MacroOperands = define(Code{
		ID: "macro-operands", Severity: Manual,
		Cause:   "A call of a declared macro has an operand or a form whose effect is not translated.",
		Remedy:  "Write that part by hand, or give the macro a declaration of your own with --rules.",
		Example: "MASTER   DCB   DSORG=DA,MACRF=R",
	})
	MacroReview = define(Code{
		ID: "macro-review", Severity: Review,
		Cause:   "A call of a declared macro is translated, but some of its effect on the mainframe is not carried across.",
		Remedy:  "Check that the program does not depend on what the message names.",
		Example: "INFILE   DCB   DSORG=PS,MACRF=GM,SYNAD=IOERROR",
	})
	MacroSpanned = define(Code{
		ID: "offset-across-macro", Severity: Manual,
		Cause:   "An address such as *+18 reaches into or across a declared macro, so it depends on the length of the original expansion.",
		Remedy:  "Put a label on the statement that is meant, and use that.",
		Example: "         BNE   *+18 before a PUT",
	})
	DeclarationUsed = define(Code{
		ID: "declaration-used", Severity: Note,
		Cause:   "A macro is both declared and in the macro library. The declaration wins.",
		Remedy:  "If the site's macro differs, put `from_library(name).` in a rules file.",
		Example: "a member EQUREGS.mac",
	})
	BadDeclaration = define(Code{
		ID: "bad-declaration", Severity: Manual,
		Cause:   "A macro's declaration raised an error, never ended, or gave an effect that is not known.",
		Remedy:  "Correct the rules file at the line given.",
		Example: "expand(getrate, [R]) --> [set(R)].",
	})
)
