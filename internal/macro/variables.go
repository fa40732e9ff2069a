package macro

import (
	"fmt"
	"path/filepath"
	"strings"

	"reasmgen/internal/diag"
	"reasmgen/internal/macro/operand"
)

const defaultBranches = 4096 // ACTR

// kind is the type of a value. Its letter ends SETA, SETB or SETC.
type kind byte

const (
	arithmetic kind = 'A'
	binary     kind = 'B'
	character  kind = 'C'
	unquoted   kind = 'U' // a parameter or SETC symbol outside apostrophes, which may stand for a number
)

type value struct {
	kind   kind
	number int32
	text   string
}

func number(n int32) value { return value{kind: arithmetic, number: n} }

func count(n int) value { return number(int32(n)) }

func text(s string) value { return value{kind: character, text: s} }

func boolean(holds bool) value {
	if holds {
		return value{kind: binary, number: 1}
	}
	return value{kind: binary}
}

func (v value) isText() bool { return v.kind == character || v.kind == unquoted }

// String is what substitution makes of the value: a number loses its sign.
func (v value) String() string {
	if v.isText() {
		return v.text
	}
	return strings.TrimPrefix(signed(v.number), "-")
}

// variable is a SET symbol.
type variable struct {
	kind        kind
	dimensioned bool
	scalar      value
	elements    map[int]value
	highest     int // the highest subscript that was set
}

// reference is a variable symbol with its subscripts.
type reference struct {
	name       string
	subscripts []int
}

func (v *variable) index(r reference) (int, error) {
	switch {
	case !v.dimensioned && len(r.subscripts) == 0:
		return 0, nil
	case !v.dimensioned:
		return 0, fmt.Errorf("&%s takes no subscript", r.name)
	case len(r.subscripts) != 1 || r.subscripts[0] < 1:
		return 0, fmt.Errorf("&%s needs one subscript of at least 1", r.name)
	}
	return r.subscripts[0], nil
}

func (v *variable) store(index int, x value) {
	if !v.dimensioned {
		v.scalar = x
		return
	}
	if v.elements == nil {
		v.elements = map[int]value{}
	}
	v.elements[index], v.highest = x, max(v.highest, index)
}

func (v *variable) load(index int) value {
	x := v.scalar
	if v.dimensioned {
		x = v.elements[index]
	}
	x.kind = v.kind
	return x
}

// scope holds the variable symbols of the open code or of one call.
type scope struct {
	call                  *invocation // nil in open code
	variables             map[string]*variable
	branches, maxBranches int
}

func newScope() *scope {
	return &scope{variables: map[string]*variable{}, maxBranches: defaultBranches}
}

func (s *scope) parameter(name string) (string, bool) {
	if s.call == nil {
		return "", false
	}
	written, found := s.call.parameters[name]
	return written, found
}

func (p *processor) declareVariable(s *scope, name string, v *variable, global bool) error {
	if _, isParameter := s.parameter(name); isParameter {
		return fmt.Errorf("&%s is a parameter, and cannot be a SET symbol", name)
	}
	if _, known := s.variables[name]; known {
		return nil // the first declaration stands
	}
	if global {
		shared, known := p.globals[name]
		switch {
		case !known:
			p.globals[name] = v
		case shared.kind != v.kind || shared.dimensioned != v.dimensioned:
			return fmt.Errorf("global &%s was first declared with another type or dimension", name)
		default:
			v = shared
		}
	}
	s.variables[name] = v
	return nil
}

// settable finds the target of an assignment, declaring it if it is new.
func (s *scope) settable(target reference, want kind) (*variable, error) {
	if _, isParameter := s.parameter(target.name); isParameter {
		return nil, fmt.Errorf("&%s is a parameter, and cannot be set", target.name)
	}
	v, known := s.variables[target.name]
	if !known {
		v = &variable{kind: want, dimensioned: len(target.subscripts) > 0}
		s.variables[target.name] = v
	}
	if v.kind != want {
		return nil, fmt.Errorf("&%s is a SET%c symbol, not a SET%c symbol", target.name, v.kind, want)
	}
	return v, nil
}

// takesSubscript reports whether a parenthesis after the name belongs to it.
func (s *scope) takesSubscript(name string) bool {
	if v, known := s.variables[name]; known {
		return v.dimensioned
	}
	_, isParameter := s.parameter(name)
	return isParameter || name == "SYSLIST" || name == "SYSMAC"
}

type undefinedVariable string

func (name undefinedVariable) Error() string {
	return "variable symbol &" + string(name) + " is not defined"
}

func (p *processor) valueOf(f *frame, r reference) (value, error) {
	if v, known := f.variables[r.name]; known {
		index, err := v.index(r)
		return v.load(index), err
	}
	if written, found := f.parameter(r.name); found {
		return sublistEntry(r.name, written, r.subscripts)
	}
	if f.call != nil {
		if r.name == "SYSLIST" && len(r.subscripts) > 0 {
			return sublistEntry(r.name, operand.At(f.call.list, r.subscripts[0]), r.subscripts[1:])
		}
		if v, found := f.call.system(r); found {
			return v, nil
		}
	}
	if v, found := p.system(f, r.name); found {
		return v, nil
	}
	return value{}, undefinedVariable(r.name)
}

func sublistEntry(name, written string, subscripts []int) (value, error) {
	for _, subscript := range subscripts {
		if subscript < 1 {
			return value{}, fmt.Errorf("a subscript of &%s is %d", name, subscript)
		}
		written = operand.At(operand.Entries(written), subscript-1)
	}
	return text(written), nil
}

// numberOf is N'.
func (p *processor) numberOf(f *frame, r reference) (int, error) {
	if v, known := f.variables[r.name]; known {
		return v.highest, nil
	}
	if f.call != nil && r.name == "SYSLIST" && len(r.subscripts) == 0 {
		return len(f.call.list) - 1, nil
	}
	v, err := p.valueOf(f, r)
	return len(operand.Entries(v.String())), err
}

// system gives the system variables that belong to a call.
func (call *invocation) system(r reference) (value, bool) {
	switch r.name {
	case "SYSNDX":
		return text(fmt.Sprintf("%04d", call.index)), true
	case "SYSNEST":
		return count(call.nest), true
	case "SYSECT":
		return text(call.section), true
	case "SYSSTYP":
		return text(call.sectionKind), true
	case "SYSLOC":
		return text(call.counter), true
	case "SYSMAC":
		if len(r.subscripts) == 0 {
			return text(call.macro.name), true
		}
		return text(call.ancestor(r.subscripts[0])), true
	}
	return value{}, false
}

func (call *invocation) ancestor(levels int) string {
	switch {
	case levels > call.nest:
		return ""
	case levels == call.nest:
		return "OPEN CODE"
	case levels > 0:
		return call.outer.ancestor(levels - 1)
	}
	return call.macro.name
}

// assumedVariables come from the job that assembled the module. They are fixed,
// so that a source always gives the same translation.
var assumedVariables = map[string]string{
	"SYSPARM": "", "SYSDATE": "01/01/00", "SYSDATC": "20000101", "SYSTIME": "00.00",
	"SYSCLOCK": "2000-01-01 00:00:00.000000", "SYSJOB": "(NOJOB)", "SYSSTEP": "(NOSTEP)",
	"SYSASM": "HIGH LEVEL ASSEMBLER", "SYSVER": "1.6.0", "SYSTEM_ID": "z/OS 02.05.00",
	"SYSOPT_OPTABLE": "UNI", "SYSOPT_CURR_OPTABLE": "UNI",
	"SYSOPT_DBCS": "0", "SYSOPT_RENT": "0", "SYSOPT_XOBJECT": "0", "SYSSEQF": "",
}

// system gives the system variables that belong to the assembly.
func (p *processor) system(f *frame, name string) (value, bool) {
	switch name {
	case "SYSSTMT":
		return text(fmt.Sprintf("%08d", p.emitted+1)), true
	case "SYSM_SEV":
		return text(fmt.Sprintf("%03d", p.severity)), true
	case "SYSM_HSEV":
		return text(fmt.Sprintf("%03d", p.worstSeverity)), true
	case "SYSIN_MEMBER":
		stem, _, _ := strings.Cut(filepath.Base(f.at.Origin().File), ".")
		return text(strings.ToUpper(stem)), true
	}
	assumed, found := assumedVariables[name]
	if dataSet, part, _ := strings.Cut(name, "_"); strings.HasPrefix(dataSet, "SYS") {
		found = found || part == "DSN" || part == "MEMBER" || part == "VOLUME"
	}
	if found {
		p.report(f.at, diag.AssumedVariable, "&%s is taken to be '%s'", name, assumed)
	}
	return text(assumed), found
}
