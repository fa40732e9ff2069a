package batch

import (
	"context"

	"reasmgen/internal/outline"
	"reasmgen/internal/printed"
	"reasmgen/internal/profile"
)

// Layouts analyses the sources as Collect does, and gives each module its
// Records in place of a program. A COPY member that is named counts as a module.
func Layouts(ctx context.Context, paths []string, settings *profile.Profile) ([]*Module, error) {
	r := &run{Profile: settings, keepAll: true, onlyRecords: true}
	if err := r.survey(ctx, paths); err != nil {
		return nil, err
	}
	return r.collect(ctx)
}

func (r *run) describeRecords(u *unit, m *Module) {
	program := m.Analysis.Program
	program.Storage = append(program.Storage, outline.Unused(m.Assembly, program, r.dialect.Digits)...)
	result := r.generator.Generate(program, printed.Options{Rename: m.plan.Settings(r.options(u)).Naming.Rename, Outline: true})
	m.note(result.Log...)
	m.Records = outline.Records(program, result.Outline, m.Lines)
}
