package flowgraph

import (
	"maps"
	"path/filepath"
	"slices"

	"reasmgen/internal/batch"
	"reasmgen/internal/meta"
	"reasmgen/internal/pipeline"
)

// Calls draws which module calls which. A job step is bold, and a program outside the library is dashed.
func Calls(modules []*batch.Module) ([]byte, error) {
	d := newDrawing()
	boxes := map[*batch.Module]*box{}
	definers := map[string][]*batch.Module{}
	for _, m := range modules {
		boxes[m] = d.addBox("", m.Name)
		if m.Main {
			boxes[m].style = "bold"
		}
		if m.Assembly != nil {
			for _, name := range pipeline.Describe(m.Assembly).Code {
				definers[name] = append(definers[name], m)
			}
		}
	}
	outside := map[string]*box{}
	for _, m := range modules {
		for _, name := range callees(m) {
			switch callee := nearest(definers[name], m); {
			case callee == nil:
				if outside[name] == nil {
					outside[name] = d.addBox("dashed", name)
				}
				d.addArrow(boxes[m], outside[name], "")
			case callee.Name == name:
				d.addArrow(boxes[m], boxes[callee], "")
			default:
				d.addArrow(boxes[m], boxes[callee], "", name)
			}
		}
	}
	return d.encode("calls")
}

// callees lists the programs that a module calls. If it was not analysed, they are its external names.
func callees(m *batch.Module) []string {
	names := map[string]bool{}
	if m.Analysis != nil && m.Analysis.Program != nil {
		for _, procedure := range m.Analysis.Program.Procedures {
			meta.Walk(procedure.Body, func(s meta.Statement) {
				if call, ok := s.Action.(meta.Call); ok {
					names[call.Name] = true
				}
			})
		}
	} else if m.Assembly != nil {
		for _, name := range pipeline.Describe(m.Assembly).Needs {
			names[name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// nearest prefers the module in the caller's own folder, as a translation does.
func nearest(definers []*batch.Module, caller *batch.Module) *batch.Module {
	if len(definers) == 0 {
		return nil
	}
	beside := func(m *batch.Module) bool { return filepath.Dir(m.Source) == filepath.Dir(caller.Source) }
	return definers[max(0, slices.IndexFunc(definers, beside))]
}
