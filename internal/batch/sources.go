package batch

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/hlasm"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro"
	"reasmgen/internal/prolog"
	"reasmgen/internal/report"
	"reasmgen/internal/source"
)

// origin says where a unit's text is.
type origin struct {
	path, folder string
}

// findSources accounts for every file, makes a unit of each assembly, and sets up the front end.
func (r *run) findSources(_ context.Context, paths []string) error {
	inputs, err := findInputs(paths, r.Out)
	if err != nil {
		return err
	}
	for _, in := range inputs {
		kind := in.skipped
		if kind == "" {
			kind = "program"
			stem, _, _ := strings.Cut(filepath.Base(in.path), ".")
			r.units = append(r.units, &unit{origin: origin{path: in.path}, index: len(r.units), name: stem})
		}
		r.files = append(r.files, report.File{Path: in.path, Kind: kind})
	}
	if len(r.units) == 0 {
		return errors.New("no assembler program is in " + strings.Join(paths, " or "))
	}
	r.makeNamesUnique()
	return r.setUpFrontEnd(nil)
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

// setUpFrontEnd searches the folders of --maclib first, and then those in which members were found.
func (r *run) setUpFrontEnd(memberFolders []string) error {
	for _, folder := range r.Maclib {
		if _, err := os.ReadDir(folder); err != nil {
			return fmt.Errorf("cannot read the macro library: %w", err)
		}
	}
	var siteRules []prolog.Source
	for _, path := range r.Rules {
		sources, err := readDeclarations(path)
		if err != nil {
			return fmt.Errorf("cannot read the rules: %w", err)
		}
		siteRules = append(siteRules, sources...)
	}
	declarations, err := macro.LoadDeclarations(siteRules...)
	library := macro.NewLibrary(slices.Concat(r.Maclib, memberFolders)...)
	r.front = hlasm.Options{Library: library, Declarations: declarations, Page: r.CodePage.Page}
	return err
}

// readDeclarations reads a file of rules, or those of a folder that may declare macros.
func readDeclarations(path string) ([]prolog.Source, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		text, err := os.ReadFile(path)
		return []prolog.Source{{Name: path, Text: string(text)}}, err
	}
	var all []prolog.Source
	for _, folder := range []string{"macros", "."} {
		sources, err := prolog.ReadSources(os.DirFS(path), folder)
		if err != nil && !errors.Is(err, os.ErrNotExist) {
			return nil, err
		}
		for _, s := range sources {
			all = append(all, prolog.Source{Name: filepath.Join(path, s.Name), Text: s.Text})
		}
	}
	return all, nil
}

func (r *run) assemble(ctx context.Context, u *unit) *Module {
	return guarded(ctx, &Module{Name: u.name, Source: u.path}, "the assembler", func(m *Module) {
		var err error
		if m.text, err = source.ReadFile(u.path, r.CodePage.Page); err != nil {
			m.note(diag.UnreadableSource.At(diag.Place{File: u.path, Line: 1}, "%v", err))
			return
		}
		m.Assembly = hlasm.Assemble(u.path, []byte(m.text), r.front)
		m.note(m.Assembly.Log...)
		if r.Dump == dumpAssembly {
			m.Dump = m.Assembly.String()
		}
	})
}
