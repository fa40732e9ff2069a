// Package jobstep joins translated modules to the machine: it makes the job
// that runs their originals, and puts what the machine shows in the terms of
// the source and of the translation.
package jobstep

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/batch"
	"reasmgen/internal/diag"
	"reasmgen/internal/machine"
	"reasmgen/internal/profile"
	"reasmgen/internal/report"
)

// maxParm is the longest PARM that JCL allows.
const maxParm = 100

// Inputs are what a run is given.
type Inputs struct {
	Files map[string][]byte // by DD name
	Parm  string            // in Latin-1
	Shift int               // see machine.Job
}

// ReadInputs reads the files of some NAME=FILE arguments.
func ReadInputs(dds []string, parm string) (Inputs, error) {
	inputs := Inputs{Files: map[string][]byte{}}
	for _, r := range parm {
		if r > 0xFF || len(inputs.Parm) == maxParm {
			return inputs, fmt.Errorf("--parm takes at most %d characters, all of Latin-1", maxParm)
		}
		inputs.Parm += string([]byte{byte(r)})
	}
	for _, dd := range dds {
		name, path, found := strings.Cut(dd, "=")
		name = strings.ToUpper(name)
		if !found || name == "" || path == "" {
			return inputs, fmt.Errorf("--dd takes NAME=FILE, not %q", dd)
		}
		if _, given := inputs.Files[name]; given {
			return inputs, fmt.Errorf("--dd gives %s twice", name)
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return inputs, fmt.Errorf("cannot read the input %s: %w", name, err)
		}
		inputs.Files[name] = data
	}
	return inputs, nil
}

// Step is a main module with the modules that it may call.
type Step struct {
	Modules         []*batch.Module
	Main            *batch.Module
	Profile         *profile.Profile
	MaxInstructions int64
}

// New finds the main module. It fails if a module could not be assembled.
func New(modules []*batch.Module, settings *profile.Profile) (*Step, error) {
	s := &Step{Modules: modules, Profile: settings}
	var mains []string
	for _, module := range modules {
		if module.Assembly == nil || diagnosed(module.Assembly.Log) != nil {
			return nil, Failure(module)
		}
		if module.Main || IsNamed(module, settings.Main) {
			s.Main, mains = module, append(mains, module.Name)
		}
	}
	switch {
	case len(mains) > 1:
		return nil, fmt.Errorf("%s could each be the main module: name one with --main", strings.Join(mains, " and "))
	case len(mains) == 0 && len(modules) == 1:
		s.Main = modules[0]
	case len(mains) == 0:
		return nil, errors.New("name the main module with --main")
	}
	return s, nil
}

// IsNamed reports whether a name is that of a module's file or of its first control section.
func IsNamed(module *batch.Module, name string) bool {
	return name != "" && (strings.EqualFold(module.Name, name) || module.Assembly != nil && strings.EqualFold(module.Assembly.Name, name))
}

func diagnosed(log []diag.Entry) *diag.Entry {
	for n, entry := range log {
		if entry.Code.Severity == diag.Error {
			return &log[n]
		}
	}
	return nil
}

// Failure gives the first error in a module's LOG, or nil.
func Failure(module *batch.Module) error {
	if entry := diagnosed(module.Log); entry != nil {
		return fmt.Errorf("%s:%d: %s (%s)", module.Source, entry.Place.Line, entry.Message, entry.Code.ID)
	}
	return nil
}

// Load makes a machine that is ready to run the originals.
func (s *Step) Load(inputs Inputs) (*machine.Machine, error) {
	job := machine.Job{
		Main: s.Main.Assembly.Name, Parm: inputs.Parm, Shift: inputs.Shift, Inputs: inputs.Files, MaxInstructions: s.MaxInstructions,
		Modules: []*asm.Module{s.Main.Assembly}, EBCDIC: map[string]bool{}, Lengths: map[string]int{}, Formats: map[string]string{},
		Keys: map[string]asm.Key{},
	}
	for _, module := range s.Modules {
		if module != s.Main {
			job.Modules = append(job.Modules, module.Assembly)
		}
	}
	for dd, file := range s.Profile.AllFiles() {
		job.EBCDIC[dd], job.Lengths[dd], job.Formats[dd] = file.Format == profile.EBCDIC, int(file.RecordLength), string(file.RecordFormat)
		job.Keys[dd] = file.Key()
	}
	return machine.Load(job)
}

// Facts gives what the analysis found out about a module.
func Facts(module *batch.Module) analysis.Facts {
	if module.Analysis == nil {
		return analysis.Facts{}
	}
	return module.Analysis.Facts
}

// Assumptions lists those of every module.
func (s *Step) Assumptions() (all []analysis.Assumption) {
	for _, module := range s.Modules {
		all = append(all, Facts(module).Assumptions...)
	}
	return all
}

// ModuleOf finds the module of an assembly.
func (s *Step) ModuleOf(assembly *asm.Module) *batch.Module {
	for _, module := range s.Modules {
		if module.Assembly == assembly {
			return module
		}
	}
	return nil
}

// Describe gives a statement's place and text on one line.
func Describe(statement *asm.Statement) string {
	text := strings.Join(strings.Fields(statement.Text), " ")
	if written := strings.Fields(statement.Place.Text); statement.Kind == asm.Service && len(written) > 0 {
		const lastColumn = 71
		text = strings.Join(strings.Fields(statement.Place.Text[:min(lastColumn, len(statement.Place.Text))]), " ")
	}
	return report.Printable(fmt.Sprintf("%s:%d  %s", filepath.Base(statement.Place.File), statement.Place.Line, text))
}

// Translation gives the lines that were made from a statement, each with its place.
func (s *Step) Translation(site *machine.Site) (lines []string) {
	module := s.ModuleOf(site.Module)
	if len(module.Files) == 0 {
		return nil
	}
	file := module.Files[0]
	for n, line := range strings.Split(file.Text, "\n") {
		if n < len(module.SourceLines) && module.SourceLines[n] == site.Statement.Place.Line && strings.TrimSpace(line) != "" {
			lines = append(lines, report.Printable(fmt.Sprintf("%s:%d  %s", file.Name, n+1, strings.TrimSpace(line))))
		}
	}
	return lines
}

// Ending says in words how a run ended.
func Ending(m *machine.Machine) string {
	text := m.Reason
	switch {
	case m.Ending == machine.Returned && m.NoReturnCode:
		return "no return code: register 15 holds an address"
	case m.Ending == machine.Returned:
		return fmt.Sprintf("return code %d", m.ReturnCode)
	case m.Ending == machine.Abended:
		text = fmt.Sprintf("abend %s (%s)", m.Abend, m.Reason)
	}
	if m.Site != nil {
		text += ", at " + Describe(m.Site.Statement)
	}
	return text
}

// FieldAt names a byte of a module's image by the labels that cover it, the shortest field first.
func FieldAt(module *asm.Module, offset int) string {
	var names []string
	nearest := ""
	for _, statement := range module.Statements {
		label := statement.Label
		if label == nil || !label.Value.In(asm.Control) || label.Value.Offset > offset || statement.Kind != asm.Data && statement.Kind != asm.Equate {
			continue
		}
		name := label.Name
		if past := offset - label.Value.Offset; past > 0 {
			name += fmt.Sprintf("+%d", past)
		}
		if offset < label.Value.Offset+max(label.Length, statement.Length) {
			names = append([]string{name}, names...)
		} else if statement.Kind == asm.Data {
			nearest = name
		}
	}
	if len(names) == 0 {
		return nearest
	}
	return strings.Join(names, ", in ")
}
