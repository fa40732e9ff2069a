// Package hlasm is the front end: it turns assembler source into assembled modules.
//
// The text is read into statements (internal/card), macros and COPY members
// are expanded (internal/macro), and what remains is assembled. Nothing here
// fails: each fault is an entry in the module's LOG.
package hlasm

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/hlasm/internal/assembler"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro"
)

// Options hold the macro library, the declarations and the code page. The
// zero value has no library, the embedded declarations and code page 1047.
// One value may serve any number of goroutines.
type Options = macro.Options

// Assemble assembles one source.
func Assemble(path string, data []byte, options Options) *asm.Module {
	options.Page = cmp.Or(options.Page, codepage.Default)
	statements, log := card.Read(path, string(data))
	a := assembler.New(path, options.Page)
	log = append(log, macro.Expand(statements, options, a)...)
	module := a.Finish()
	stem, _, _ := strings.Cut(filepath.Base(path), ".")
	module.Name = cmp.Or(module.Name, strings.ToUpper(stem))
	module.Log = append(log, module.Log...)
	slices.SortStableFunc(module.Log, func(x, y diag.Entry) int { return x.Place.Line - y.Place.Line })
	return module
}
