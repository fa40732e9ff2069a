package verify

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"reasmgen/internal/batch"
	"reasmgen/internal/dialect"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/profile"
	"reasmgen/internal/report"
)

// toolchain builds and starts programs of one dialect.
type toolchain struct {
	compile, run []string
	extension    string
}

const compileTimeout = 10 * time.Minute

func findToolchain(settings *profile.Profile) (toolchain, error) {
	d, err := dialect.Load(settings.Target, settings.Dialect)
	if err != nil {
		return toolchain{}, err
	}
	tools, advice := toolchain{slices.Clone(settings.Verify.Compile), slices.Clone(settings.Verify.Run), d.Extension}, "check verify.compile in the profile"
	if len(tools.compile) == 0 {
		tools.compile, advice = d.Verify.Compile, "install it with: "+d.Verify.Install
	}
	if len(tools.run) == 0 {
		tools.run = []string{"{program}", "{parm}"}
	}
	if len(tools.compile) == 0 {
		return tools, fmt.Errorf("no command is known that compiles %s for the dialect %s: give verify.compile in the profile", d.Target, d.Name)
	}
	for _, command := range [][]string{tools.compile, tools.run} {
		if strings.ContainsRune(command[0], filepath.Separator) && !strings.Contains(command[0], "{") {
			if command[0], err = filepath.Abs(command[0]); err != nil { // the commands start in a scratch folder
				return tools, err
			}
		}
	}
	if _, err := exec.LookPath(tools.compile[0]); err != nil {
		return tools, fmt.Errorf("the compiler %s is not found; %s", tools.compile[0], advice)
	}
	return tools, nil
}

// expand fills in a command. A word that is a list's name becomes the words of the list.
func expand(command []string, names *strings.Replacer, list string, words ...string) (expanded []string) {
	for _, word := range command {
		if word == list {
			expanded = append(expanded, words...)
			continue
		}
		pieces := strings.Split(word, list)
		for n, piece := range pieces {
			pieces[n] = names.Replace(piece)
		}
		expanded = append(expanded, strings.Join(pieces, strings.Join(words, " ")))
	}
	return expanded
}

func (s *session) build(ctx context.Context, tools toolchain) (Program, error) {
	folder := filepath.Join(s.scratch, "out")
	sources, err := s.writeSources(folder, tools.extension)
	if err != nil {
		return Program{}, err
	}
	if s.Edited != "" {
		if folder, err = filepath.Abs(s.Edited); err != nil {
			return Program{}, err
		}
	}
	names := strings.NewReplacer("{program}", filepath.Join(s.scratch, "program"), "{out}", folder)
	command := expand(tools.compile, names, "{sources}", sources...)
	ctx, cancel := context.WithTimeout(ctx, compileTimeout)
	defer cancel()
	compiler := exec.CommandContext(ctx, command[0], command[1:]...)
	compiler.Dir, compiler.WaitDelay = s.scratch, time.Second
	if messages, err := compiler.CombinedOutput(); err != nil {
		return Program{}, fmt.Errorf("the translation does not compile: %w\n%s", err, excerpt(strings.ReplaceAll(string(messages), s.scratch+"/out/", "")))
	}
	return Program{Command: expand(tools.run, names, "{parm}", "{parm}"), Scratch: s.scratch}, nil
}

// writeSources puts the fresh translations in a folder, and lists the files to compile with the main one first.
func (s *session) writeSources(folder, extension string) ([]string, error) {
	paths := map[string]string{} // by file name
	if err := os.Mkdir(folder, 0o700); err != nil {
		return nil, err
	}
	for _, module := range s.step.Modules {
		if s.Edited != "" && !s.isDriver(module) {
			continue
		}
		if err := jobstep.Failure(module); err != nil {
			return nil, fmt.Errorf("the translation failed: %w", err)
		}
		for _, file := range module.Files {
			paths[file.Name] = filepath.Join(folder, file.Name)
			if err := os.WriteFile(paths[file.Name], []byte(file.Text), 0o600); err != nil {
				return nil, err
			}
		}
	}
	if err := s.findEdited(paths); err != nil {
		return nil, err
	}
	main := s.step.Main.Name + extension
	if paths[main] == "" {
		return nil, fmt.Errorf("%s has no %s", s.Edited, main)
	}
	sources := []string{paths[main]}
	for _, name := range sortedKeys(paths) {
		if name != main && filepath.Ext(name) == extension {
			sources = append(sources, paths[name])
		}
	}
	return sources, nil
}

func (s *session) findEdited(paths map[string]string) error {
	if s.Edited == "" {
		return nil
	}
	entries, err := os.ReadDir(s.Edited)
	for _, entry := range entries {
		if paths[entry.Name()], err = filepath.Abs(filepath.Join(s.Edited, entry.Name())); err != nil {
			break
		}
	}
	if err != nil {
		return fmt.Errorf("cannot read the edited translations: %w", err)
	}
	return nil
}

func (s *session) isDriver(module *batch.Module) bool {
	return s.driver != nil && module == s.step.Main
}

// excerpt gives the start of what a tool printed, indented and safe for a terminal.
func excerpt(messages string) string {
	const most = 12
	lines := strings.Split(strings.TrimSpace(messages), "\n")
	if len(lines) > most {
		lines = append(lines[:most], "...")
	}
	for n, line := range lines {
		lines[n] = "    " + report.Printable(line[:min(len(line), 200)])
	}
	return strings.Join(lines, "\n")
}
