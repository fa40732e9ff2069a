package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"

	"reasmgen/hlasm"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/linkage"
	"reasmgen/internal/pipeline"
	"reasmgen/internal/report"
	"reasmgen/internal/source"
)

// unit is what the run remembers of a module: little, however large the module.
type unit struct {
	input
	folder  string
	index   int
	name    string
	section string       // the assembly's own name
	log     []diag.Entry // what the run as a whole has to say of it
	linkage.Interface
	kept *Module // its assembly, if there was room to keep it

	members  []string // the macros and COPY members that it uses
	fragment bool     // it has no END

	callees   []*unit
	called    bool
	cycle     int // the same for units that call each other
	main      bool
	published map[string]linkage.Entry // set once it is analysed
}

// keptStatements bounds the assemblies that wait in memory for their
// translation. The rest are assembled a second time.
const keptStatements = 100_000

// findUnits accounts for every file, and makes a unit of each assembly.
func (r *run) findUnits(ctx context.Context, paths []string) error {
	inputs, folders, err := findInputs(paths, r.Out)
	if err != nil {
		return err
	}
	if r.front, err = frontEnd(r.Profile, folders); err != nil {
		return err
	}
	r.files = make([]report.File, len(inputs))
	units := make([][]*unit, len(inputs))
	var statements atomic.Int64
	err = r.inParallel(ctx, "assembling", len(inputs), func(i int) error {
		r.files[i] = report.File{Path: inputs[i].path, Kind: inputs[i].skipped}
		if inputs[i].skipped == "" {
			r.files[i].Kind, units[i] = r.surveyFile(ctx, inputs[i], &statements)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if r.gather(units); len(r.units) == 0 {
		return errors.New("no assembler program is in " + strings.Join(paths, " or "))
	}
	r.makeNamesUnique()
	return nil
}

func (r *run) surveyFile(ctx context.Context, in input, statements *atomic.Int64) (kind string, units []*unit) {
	fileKind, modules := r.assemble(ctx, in)
	for _, m := range modules {
		u := &unit{input: in, folder: filepath.Dir(in.path), name: m.Name, kept: m}
		units = append(units, u)
		if m.Status() == report.Failed {
			continue
		}
		u.describe(ctx, m)
		// A file of many assemblies is kept, or it would be assembled again for each.
		if !r.keepAll && len(modules) == 1 && m.Status() != report.Failed &&
			statements.Add(int64(len(m.Assembly.Statements))) > keptStatements {
			u.kept = nil
		}
	}
	return string(fileKind), units
}

// describe copies the names that it keeps, since a part of a string holds on to the whole source.
func (u *unit) describe(ctx context.Context, m *Module) {
	described, err := guarded(ctx, func() linkage.Interface { return pipeline.Describe(m.Assembly) })
	if err != nil {
		m.fail("the survey", err)
	}
	u.Interface, u.section, u.fragment = described, strings.Clone(m.Assembly.Name), true
	for _, s := range m.Assembly.Statements {
		if u.fragment = u.fragment && s.Operation != "END"; s.Member != "" && !slices.Contains(u.members, s.Member) {
			u.members = append(u.members, s.Member)
		}
	}
	for _, names := range [][]string{u.Code, u.Needs, u.members} {
		for i, name := range names {
			names[i] = strings.Clone(name)
		}
	}
}

// gather lists the units of each file, but for code that other modules COPY.
func (r *run) gather(byFile [][]*unit) {
	used := map[string]bool{}
	for _, u := range slices.Concat(byFile...) {
		for _, member := range u.members {
			used[member] = used[member] || !strings.EqualFold(member, u.name)
		}
	}
	for i, units := range byFile {
		if len(units) == 1 && units[0].fragment && used[strings.ToUpper(units[0].name)] {
			r.files[i].Kind = string(source.Copybook)
			continue
		}
		for _, u := range units {
			u.index, r.units = len(r.units), append(r.units, u)
		}
	}
}

// makeNamesUnique numbers the later of two units of one name. Case does not tell
// names apart, since on some systems it does not tell files apart.
func (r *run) makeNamesUnique() {
	first := map[string]*unit{}
	for _, u := range slices.Backward(r.units) {
		first[strings.ToUpper(u.name)] = u
	}
	numbers := map[*unit]int{}
	for _, u := range r.units {
		earlier, stem := first[strings.ToUpper(u.name)], u.name
		if earlier == u {
			continue
		}
		for first[strings.ToUpper(u.name)] != nil {
			numbers[earlier]++
			u.name = fmt.Sprintf("%s-%d", stem, numbers[earlier]+1)
		}
		u.log = append(u.log, diag.SameName.At(diag.Place{File: u.path}, "%s has the same name, so this module is called %s", earlier.path, u.name))
	}
}

// module hands over the unit's assembly, made again if it was not kept.
func (r *run) module(ctx context.Context, u *unit) *Module {
	m := u.kept
	if u.kept = nil; m == nil {
		if _, again := r.assemble(ctx, u.input); len(again) == 1 {
			m = again[0]
		} else {
			m = unreadable(u.path, errors.New("the file changed during the run"))
		}
	}
	m.Name, m.Log = u.name, slices.Concat(u.log, m.Log)
	return m
}

// assemble gives the modules in a file. One that cannot be read gives a failed module.
func (r *run) assemble(ctx context.Context, in input) (source.Kind, []*Module) {
	data, err := readSource(in.path)
	if err != nil {
		return source.Unreadable, []*Module{unreadable(in.path, err)}
	}
	file, err := guarded(ctx, func() hlasm.File {
		file := hlasm.AssembleFile(in.path, data, r.front)
		if in.named && len(file.Modules) == 0 && (r.keepAll || file.Kind == source.Empty || file.Kind == source.Unreadable) {
			file.Modules = []*asm.Module{hlasm.Assemble(in.path, data, r.front)}
		}
		return file
	})
	if err != nil {
		m := &Module{Name: stemOf(in.path), Source: in.path}
		m.fail("the assembler", err)
		return source.Program, []*Module{m}
	}
	modules := make([]*Module, len(file.Modules))
	for i, assembly := range file.Modules {
		modules[i] = &Module{Name: stemOf(in.path), Source: in.path, Assembly: assembly, Log: assembly.Log, Lines: file.Lines, last: len(file.Lines)}
		if len(modules) > 1 {
			modules[i].takePart()
		}
	}
	return file.Kind, modules
}

// takePart names a module that shares its file, and finds its own lines.
func (m *Module) takePart() {
	m.Name, m.first, m.last = plainName(m.Assembly.Name), len(m.Lines), 0
	for _, s := range m.Assembly.Statements {
		if line := s.Place.Line; line > 0 && line <= len(m.Lines) {
			m.first, m.last = min(m.first, line-1), max(m.last, line)
		}
	}
	m.first = min(m.first, m.last)
}

func unreadable(path string, err error) *Module {
	entry := diag.UnreadableSource.At(diag.Place{File: path, Line: 1}, "%v", err)
	return &Module{Name: stemOf(path), Source: path, Log: []diag.Entry{entry}}
}

// mostRead is more than the front end takes, so that it refuses a file that is cut short here.
const mostRead = 128 << 20

func readSource(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, mostRead))
	return data, errors.Join(err, file.Close())
}

func stemOf(path string) string {
	stem, _, _ := strings.Cut(strings.TrimLeft(filepath.Base(path), "."), ".")
	return plainName(stem)
}

// plainName makes a name fit for an output file, with room for a number and an
// extension. No module may take the name of a run-time routine.
func plainName(name string) string {
	const longest = 50
	runes := []rune(name)
	runes = runes[:min(len(runes), longest)]
	for i, r := range runes {
		if unicode.IsControl(r) || r == unicode.ReplacementChar || strings.ContainsRune(`/\:`, r) {
			runes[i] = '_'
		}
	}
	if name = string(runes); name == "" || name[0] == '.' || name[0] == '-' || strings.HasPrefix(strings.ToLower(name), "asm-") {
		return "_" + name
	}
	return name
}
