package card

// IsDirective reports whether an operation, given in upper case, is an
// instruction to the assembler proper. Those of the macro language are not.
func IsDirective(operation string) bool {
	switch operation {
	case "ACONTROL", "ADATA", "ALIAS", "AMODE", "CATTR", "CCW", "CCW0", "CCW1", "CEJECT", "CNOP", "COM",
		"CSECT", "CXD", "DC", "DROP", "DS", "DSECT", "DXD", "EJECT", "END", "ENTRY", "EQU", "EXITCTL",
		"EXTRN", "ICTL", "ISEQ", "LOCTR", "LTORG", "ORG", "POP", "PRINT", "PUNCH", "PUSH", "REPRO", "RMODE",
		"RSECT", "SPACE", "START", "TITLE", "USING", "WXTRN", "XATTR":
		return true
	}
	return false
}
