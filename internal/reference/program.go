package reference

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"reasmgen/internal/diag"
	"reasmgen/internal/linkage"
	"reasmgen/internal/meta"
	"reasmgen/internal/pipeline"
	"reasmgen/internal/profile"
)

// Target is what the entries must know of the compiler.
type Target struct {
	Digits    int  // of a decimal item, at most
	Fractions bool // its arithmetic on fields with decimals is exact
}

// IsSubprogram reports whether an entry says that the module is called: it declares parameters or an entry point.
func (p *Plan) IsSubprogram() bool {
	return slices.ContainsFunc(p.entries, func(b bound) bool { return b.Parameters != nil || b.Entry != "" })
}

// Revise applies the entries that work on the metacode, and checks the others against the analysis.
func (p *Plan) Revise(result *pipeline.Result, target Target) (log []diag.Entry) {
	if len(p.entries) == 0 {
		return nil
	}
	fields := newFields(result.Program, target)
	for _, b := range p.entries {
		if b.Occurs > 0 {
			log = append(log, p.checkTable(b, result.Facts)...)
		}
		if b.Entry != "" && result.Program.Main {
			log = append(log, b.disproved("the module runs as a job step, so nothing can call %s", b.Entry))
		}
		if b.Type != "" || b.Decimals > 0 {
			log = append(log, fields.describe(b)...)
		}
		if b.Name != "" && p.symbol(b) == nil {
			log = append(log, b.unmatched("the statement has no label to call %s", b.Name))
		}
	}
	fields.useFractions()
	for _, b := range p.entries {
		if b.Parameters == nil {
			continue
		}
		if err := p.declareParameters(b, result); err != nil {
			log = append(log, b.disproved("%v", err))
		}
	}
	return log
}

// declareParameters names the parameters of an entry point, and adds those that it does not use.
func (p *Plan) declareParameters(b bound, result *pipeline.Result) error {
	program, name := result.Program, p.Module.Name
	if b.tied() {
		name = cmp.Or(b.Entry, labelOf(b.statements[0]))
	}
	summary, found := result.Entries[name]
	switch {
	case program.Main:
		return fmt.Errorf("%s runs as a job step, and has only its PARM", p.name)
	case !found:
		return fmt.Errorf("parameters belong to the module or to an entry point, and %q is neither", name)
	case len(summary.Parameters) > len(b.Parameters):
		return fmt.Errorf("%s may use %d parameters, and %d are declared", name, len(summary.Parameters), len(b.Parameters))
	}
	for len(summary.Parameters) < len(b.Parameters) {
		summary.Parameters = append(summary.Parameters, linkage.Parameter{})
	}
	result.Entries[name] = summary
	if name == program.Name && !hasEntry(program, name) {
		program.Parameters = b.nameParameters(program, program.Parameters)
	}
	for i, s := range program.Procedures[0].Body {
		if point, isEntry := s.Action.(meta.Entry); isEntry && point.Name == name {
			point.Parameters = b.nameParameters(program, point.Parameters)
			program.Procedures[0].Body[i].Action = point
		}
	}
	return nil
}

func hasEntry(program *meta.Program, name string) bool {
	return slices.ContainsFunc(program.Procedures[0].Body, func(s meta.Statement) bool {
		point, isEntry := s.Action.(meta.Entry)
		return isEntry && point.Name == name
	})
}

func (e *entry) nameParameters(program *meta.Program, items []*meta.Item) []*meta.Item {
	for k, name := range e.Parameters {
		if k == len(items) {
			unused := &meta.Item{Class: meta.Parameter, Type: meta.Type{Kind: meta.Character, Size: 1}}
			items, program.Storage = append(items, unused), append(program.Storage, unused)
		}
		old := items[k].Name
		items[k].Name = meta.Name{Stem: name}
		walk(items[k].Members, func(member *meta.Item) {
			if rest, derived := strings.CutPrefix(member.Name.Suffix, old.Suffix+"-"); derived && old.Stem == "" && member.Name.Stem == "" {
				member.Name = meta.Name{Stem: name, Suffix: rest}
			}
		})
	}
	return items
}

// Settings adds the names and the parts to restructure to the profile's options for the module.
func (p *Plan) Settings(options profile.Options) profile.Options {
	rename := map[string]string{}
	maps.Copy(rename, options.Naming.Rename)
	parts := slices.Clone(options.RestructureOnly)
	for _, b := range p.entries {
		if b.Name != "" && p.symbol(b) != nil {
			rename[p.symbol(b).Name] = b.Name
			rename[strings.ToUpper(p.symbol(b).Name+tableSuffix)] = b.Name + tableSuffix
		}
		switch {
		case !b.Restructure:
		case !b.tied():
			options.Restructure = true
		case b.Through > 0 || labelOf(b.statements[0]) == "":
			parts = append(parts, profile.Part(fmt.Sprintf("%d-%d", b.line(), max(b.Through, b.line()))))
		default:
			parts = append(parts, profile.Part(labelOf(b.statements[0])))
		}
	}
	options.Naming.Rename, options.RestructureOnly = rename, parts
	return options
}
