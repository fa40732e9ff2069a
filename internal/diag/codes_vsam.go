package diag

// KeyUnknown is the code for a VSAM cluster that the profile does not describe.
var KeyUnknown = define(Code{
	ID: "key-unknown", Severity: Manual,
	Cause:   "The key of a VSAM cluster is in the catalog, not in the source, and the profile gives none that lies in the record.",
	Remedy:  "Copy KEYS and RECORDSIZE from the cluster's DEFINE or LISTCAT to key_length, key_offset and lrecl under files in the profile. For a NUMBERED cluster, give relative: true.",
	Example: "MASTER   ACB   MACRF=(KEY,DIR,IN)",
})
