// Package hlasm is the front end: it turns assembler source into assembled modules.
//
// A file is decoded and divided into assemblies (internal/source) and
// statements (internal/card), macros and COPY members are expanded
// (internal/macro), and what remains is assembled. Nothing here fails: each
// fault is an entry in a module's LOG.
package hlasm

import (
	"cmp"
	"slices"

	"reasmgen/hlasm/internal/assembler"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro"
	"reasmgen/internal/source"
)

// Options hold the macro library, the declarations and the code page. The
// zero value has no library, the embedded declarations and code page 1047.
// One value may serve any number of goroutines.
type Options = macro.Options

const maxStorage = 256 << 20 // of all the modules of one file

// File is what a file of any kind came to.
type File struct {
	Kind    source.Kind
	Lines   []string // the decoded text, by which the modules' line numbers count
	Modules []*asm.Module
}

// AssembleFile assembles each program that a file holds; macros, COPY members
// and other files hold none. A file that is named as a program, and is empty
// or binary, gives one module with an error.
func AssembleFile(path string, data []byte, options Options) File {
	options.Page = cmp.Or(options.Page, codepage.Default)
	f := source.Read(path, data, options.Page)
	if f.Fault != nil && source.HasProgramName(path) {
		f.Assemblies = append(f.Assemblies, f.Whole())
	}
	result := File{Kind: f.Kind, Lines: f.Lines}
	storage := 0
	for _, assembly := range f.Assemblies {
		if storage > maxStorage {
			refusal := diag.UnreadableSource.At(assembly.Statements[0].Place, "the assemblies before this one take more than %d MiB; divide the file", maxStorage>>20)
			assembly.Statements, assembly.Log = nil, []diag.Entry{refusal}
		}
		module := assemble(path, f, assembly, options)
		storage += len(module.Image)
		result.Modules = append(result.Modules, module)
	}
	return result
}

// Assemble assembles the first program in a file, or else all of the file, whatever it seems to be.
func Assemble(path string, data []byte, options Options) *asm.Module {
	options.Page = cmp.Or(options.Page, codepage.Default)
	f := source.Read(path, data, options.Page)
	if len(f.Assemblies) == 0 {
		return assemble(path, f, f.Whole(), options)
	}
	return assemble(path, f, f.Assemblies[0], options)
}

func assemble(path string, f *source.File, assembly source.Assembly, options Options) *asm.Module {
	if len(f.Members) > 0 {
		options.Library = options.Library.With(f.Members)
	}
	build := func(statements []card.Statement) *asm.Module {
		a := assembler.New(path, options.Page)
		log := slices.Concat(assembly.Log, macro.Expand(statements, options, a))
		module := a.Finish()
		module.Log = append(log, module.Log...)
		return module
	}
	module := withAssumedFields(build(assembly.Statements), assembly.Statements, build)
	module.Name = cmp.Or(module.Name, assembly.Name)
	if f.Fault != nil {
		module.Log = append(module.Log, *f.Fault)
	}
	slices.SortStableFunc(module.Log, func(x, y diag.Entry) int { return x.Place.Line - y.Place.Line })
	return module
}
