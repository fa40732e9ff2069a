package batch

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"reasmgen/hlasm"
	"reasmgen/internal/macro"
	"reasmgen/internal/profile"
	"reasmgen/internal/prolog"
)

// frontEnd sets up the assembler. It looks for macros and members in the folders
// of --maclib, and then among the sources.
func frontEnd(settings *profile.Profile, sourceFolders []string) (options hlasm.Options, err error) {
	for _, folder := range settings.Maclib {
		if _, err := os.ReadDir(folder); err != nil {
			return options, fmt.Errorf("cannot read the macro library: %w", err)
		}
	}
	var siteRules []prolog.Source
	for _, path := range settings.Rules {
		sources, err := readDeclarations(path)
		if err != nil {
			return options, fmt.Errorf("cannot read the rules: %w", err)
		}
		siteRules = append(siteRules, sources...)
	}
	options = hlasm.Options{Library: macro.NewLibrary(slices.Concat(settings.Maclib, sourceFolders)...), Page: settings.CodePage.Page}
	options.Declarations, err = macro.LoadDeclarations(siteRules...)
	return options, err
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
