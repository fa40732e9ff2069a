package diag

// The codes of the reference file.
var (
	ReferenceUnmatched = define(Code{
		ID: "reference-unmatched", Severity: Review,
		Cause:   "An entry of the reference file matches nothing, so it has no effect. The source may have changed since it was written.",
		Remedy:  "Correct the entry's module, number, label, line or statement, or delete it.",
		Example: "- {module: PAYROLL, label: MISSPELT, name: gross-pay}",
	})
	ReferenceDisproved = define(Code{
		ID: "reference-disproved", Severity: Review,
		Cause:   "The source contradicts an entry of the reference file. The translation follows the source.",
		Remedy:  "Correct the entry, or delete it.",
		Example: "- {module: PAYROLL, label: TOTAL, type: binary}, for a field that AP adds to",
	})
	ReferenceOutside = define(Code{
		ID: "reference-outside", Severity: Note,
		Cause:   "The reference file has entries for modules that are not in this run.",
		Remedy:  "None is needed if only a part of the library is being translated. Otherwise correct the names.",
		Example: "- {module: PAYROL, restructure: true}",
	})
	ReferenceChanged = define(Code{
		ID: "reference-changed", Severity: Review,
		Cause:   "The reference file suppresses, replaces or adds to the module's code. The translation behaves as the changed module does.",
		Remedy:  "Check that the change is still wanted.",
		Example: "- {module: PAYROLL, line: 42, suppress: true}",
	})
	ReferenceTrusted = define(Code{
		ID: "reference-trusted", Severity: Note,
		Cause:   "The analysis cannot follow this branch, and takes its targets from the reference file.",
		Remedy:  "Keep the entry up to date when the source changes.",
		Example: "- {module: PAYROLL, line: 42, targets: [HOURLY, MONTHLY]}",
	})
	Accepted = define(Code{
		ID: "accepted", Severity: Note,
		Cause:   "The reference file says that this entry has been reviewed.",
		Remedy:  "None is needed.",
		Example: "- {module: PAYROLL, line: 42, accept: outside-callee, reason: DATECHK is COBOL}",
	})
)
