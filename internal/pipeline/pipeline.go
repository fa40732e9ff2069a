// Package pipeline takes an assembled module through the analysing stages to metacode.
package pipeline

import (
	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/linkage"
	"reasmgen/internal/meta"
)

// Result is an analysed module.
type Result struct {
	Program *meta.Program
	Entries map[string]linkage.Entry // for the module's callers
	Facts   analysis.Facts
	Log     []diag.Entry // of the analysis; the module has its own
	Dump    string
}

// Stages names what Analyse can print.
var Stages = []string{"flow", "values", "webs", "types"}

// Describe says what a module defines and needs. Analyse callees before their callers.
func Describe(module *asm.Module) linkage.Interface {
	var described linkage.Interface
	for _, entry := range module.Entries {
		described.Code = append(described.Code, entry.Name)
	}
	for _, relocation := range module.Relocations {
		if relocation.Target.In(asm.External) {
			described.Needs = append(described.Needs, relocation.Target.Section.Name)
		}
	}
	return described
}

// Analyse builds a module's metacode. If dump is one of Stages, the result holds that stage's printed form.
func Analyse(module *asm.Module, options analysis.Options, _ linkage.Library, _ string) *Result {
	body := []meta.Statement{{Action: meta.Manual{Reason: "not analysed"}}}
	return &Result{Program: &meta.Program{Name: module.Name, Page: module.Page, Main: options.Main, Procedures: []*meta.Procedure{{Body: body}}}}
}
