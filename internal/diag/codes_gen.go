package diag

// The codes of the generator and its rules.
var (
	RuleFailed = define(Code{
		ID: "rule-failed", Severity: Error,
		Cause:   "A rule raised an error, did not end, or printed something that is not a line; or no rule printed a term. No program was written.",
		Remedy:  "Mend the rule at the file and line named. --dump metacode shows the terms that the rules are given.",
		Example: "action(move(From, To)) --> line([mvoe(From, To)]).",
	})
	OutsideDialect = define(Code{
		ID: "outside-dialect", Severity: Manual,
		Cause:   "The statement or field needs something that the chosen dialect lacks. It is written as a richer dialect would have it.",
		Remedy:  "Choose a dialect that has it, check whether your compiler takes it as an extension, or rewrite the place.",
		Example: "a second ENTRY, with --dialect cobol85",
	})
	NoTextForTarget = define(Code{
		ID: "no-text-for-target", Severity: Manual,
		Cause:   "A macro declaration or reference entry gives text to generate, but none for this target.",
		Remedy:  "Add text for the target to the declaration or entry.",
		Example: "text for cobol alone, with --target pli",
	})
)
