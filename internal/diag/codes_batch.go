package diag

// The codes of the run as a whole.
var (
	InternalError = define(Code{
		ID: "internal-error", Severity: Error,
		Cause:   "A fault in reasmgen stopped the work on this module. The other modules went on.",
		Remedy:  "Report the message to the maintainers, with the source if you can.",
		Example: "the analysis stopped: index out of range",
	})
	SameName = define(Code{
		ID: "same-name", Severity: Review,
		Cause:   "Another source has the same name, so this one's output files have a number added.",
		Remedy:  "Decide which is current, or translate the two folders apart. Two programs of one name cannot be linked together.",
		Example: "old/PAYROLL.asm and new/PAYROLL.asm",
	})
	AmbiguousName = define(Code{
		ID: "ambiguous-name", Severity: Review,
		Cause:   "Several modules define an external name that this one uses. It agrees with only one of them on the form of what they share.",
		Remedy:  "Leave the other modules out of the run, or move the right one into the folder of its caller.",
		Example: "CALL DATECONV, with a DATECONV CSECT in each of two folders",
	})
	MainInferred = define(Code{
		ID: "main-inferred", Severity: Note,
		Cause:   "No module of the run calls this one, and it takes at most one parameter, which is read as its PARM.",
		Remedy:  "If it is a subprogram, translate it together with a caller, or name the job step with --main.",
		Example: "reasmgen translate PAYROLL.asm --out cobol",
	})
	EditedOutput = define(Code{
		ID: "edited-output", Severity: Manual,
		Cause:   "The output file differs from what reasmgen last wrote there, so it was not overwritten.",
		Remedy:  "Merge it with the new translation beside it, or overwrite it with --force.",
		Example: "PAYROLL.cbl, changed in an editor after the last run",
	})
)
