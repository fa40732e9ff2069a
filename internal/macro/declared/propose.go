package declared

import "reasmgen/internal/card"

// Propose writes a declaration to fill in.
func Propose(*card.Statement) string { return "" }
