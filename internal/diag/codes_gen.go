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
	DialectExtension = define(Code{
		ID: "dialect-extension", Severity: Review,
		Cause:   "The statement or field uses a common extension that the chosen dialect does not define.",
		Remedy:  "Check that your compiler has it.",
		Example: "a hexadecimal literal, with --dialect cobol85",
	})
	LongIntermediate = define(Code{
		ID: "long-intermediate", Severity: Review,
		Cause:   "By the sizes of its fields, a result within the statement could have more digits than the compiler keeps.",
		Remedy:  "Check that the real values are smaller, or split the statement.",
		Example: "the product of two fields of 18 digits, with --dialect vs-cobol-ii",
	})
	MissingParameter = define(Code{
		ID: "missing-parameter", Severity: Review,
		Cause:   "The module checks whether its caller passed a parameter. In this dialect it cannot see where the list ends.",
		Remedy:  "Have callers pass OMITTED for each parameter that they leave out.",
		Example: "TM 4(R1),X'80', with --dialect ibm",
	})
	NoTextForTarget = define(Code{
		ID: "no-text-for-target", Severity: Manual,
		Cause:   "A macro declaration or reference entry gives text to generate, but none for this target.",
		Remedy:  "Add text for the target to the declaration or entry.",
		Example: "text for cobol alone, with --target pli",
	})
)
