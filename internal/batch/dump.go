package batch

import (
	"fmt"
	"slices"
	"strings"

	"reasmgen/internal/pipeline"
)

// Stages names what --dump can print, in order.
var Stages = slices.Concat([]string{dumpAssembly}, pipeline.Stages, []string{dumpMetacode, dumpTrace})

const (
	dumpAssembly = "assembly"
	dumpMetacode = "metacode"
	dumpTrace    = "trace"
)

// withClauses puts after each line the clause that printed it.
func withClauses(program string, clauses []string) string {
	var text strings.Builder
	for i, line := range strings.Split(program, "\n")[:len(clauses)] {
		fmt.Fprintln(&text, strings.TrimRight(fmt.Sprintf("%-72s  %s", line, clauses[i]), " "))
	}
	return text.String()
}
