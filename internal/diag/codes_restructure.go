package diag

// The codes of restructuring.
var (
	LoopFlags = define(Code{
		ID: "loop-flags", Severity: Note,
		Cause:   "A loop ends at the end of a file, or is left from its middle, and a new flag records that.",
		Remedy:  "None is needed. A dialect that can leave a loop directly needs fewer flags.",
		Example: "NEXT     GET   SALES,SALEREC",
	})
	JumpsKept = define(Code{
		ID: "jumps-kept", Severity: Note,
		Cause:   "A loop can be entered at more than one place, so no nest of structures has its flow.",
		Remedy:  "Keep the GO TOs, or give the loop one entrance in the assembler source and translate again.",
		Example: "BE    MIDDLE, in front of a loop that holds MIDDLE",
	})
	StepsRepeated = define(Code{
		ID: "steps-repeated", Severity: Note,
		Cause:   "A loop can be entered at more than one place. A few of its statements are repeated in front of it, so that it has one entrance and needs no GO TO.",
		Remedy:  "When you change one of those statements, change its copy too.",
		Example: "BE    PRINT, in front of a loop that prints near its end",
	})
	UnknownRoutine = define(Code{
		ID: "unknown-routine", Severity: Review,
		Cause:   "A name that is selected for restructuring is neither the module nor one of its subroutines.",
		Remedy:  "Give the label that the subroutine is called by, or select a range of lines.",
		Example: "a label inside the main line",
	})
)
