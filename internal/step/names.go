package step

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/batch"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/meta"
)

// modulesFor splits FILE:NAME. Without a file, the running module comes first.
func (d *debugger) modulesFor(place string) (modules []*batch.Module, name string) {
	file, name, qualified := strings.Cut(strings.ToUpper(place), ":")
	if qualified {
		stem, _, _ := strings.Cut(file, ".")
		return slices.DeleteFunc(slices.Clone(d.step.Modules), func(m *batch.Module) bool { return !jobstep.IsNamed(m, stem) }), name
	}
	running := d.step.Main
	if site := d.site(); site != nil {
		running = d.step.ModuleOf(site.Module)
	}
	return append([]*batch.Module{running}, d.step.Modules...), file
}

// site is the next statement, or the last if there is none.
func (d *debugger) site() *machine.Site {
	if next := d.machine.Next(); next != nil && d.machine.Ending == machine.Running {
		return next
	}
	return d.machine.Site
}

// findSite finds the statement at a label, or the first at or after a line of a source or of its translation.
func (d *debugger) findSite(place string) (*machine.Site, error) {
	modules, name := d.modulesFor(place)
	line, err := strconv.Atoi(name)
	for _, module := range modules {
		if err == nil {
			return d.siteAtLine(module, place, line)
		}
		if symbol := module.Assembly.Symbols[name]; symbol != nil && symbol.Value.In(asm.Control) {
			address, _ := d.machine.Address(module.Assembly, symbol.Value)
			if site := d.machine.SiteAt(address); site != nil {
				return site, nil
			}
		}
	}
	return nil, fmt.Errorf("no instruction has the label %s", place)
}

func (d *debugger) siteAtLine(module *batch.Module, place string, line int) (*machine.Site, error) {
	if file, _, _ := strings.Cut(place, ":"); len(module.Files) > 0 && strings.EqualFold(file, module.Files[0].Name) {
		if line < 1 || line > len(module.SourceLines) || module.SourceLines[line-1] == 0 {
			return nil, fmt.Errorf("%s comes from no statement of the source", place)
		}
		line = module.SourceLines[line-1]
	}
	for _, site := range d.machine.Sites() {
		if site.Module == module.Assembly && site.Statement.Place.Line >= line {
			return site, nil
		}
	}
	return nil, fmt.Errorf("%s has no instruction at or after line %d", module.Name, line)
}

func (d *debugger) setBreakpoint(place string) error {
	var added *machine.Site
	if place != "" {
		var err error
		if added, err = d.findSite(place); err != nil {
			return err
		}
		d.breakpoints[added] = true
	}
	for _, site := range d.machine.Sites() {
		if site == added || added == nil && d.breakpoints[site] {
			fmt.Fprintln(d.Out, "Breakpoint at", jobstep.Describe(site.Statement))
		}
	}
	return nil
}

func (d *debugger) deleteBreakpoint(place string) error {
	if place == "" {
		clear(d.breakpoints)
		return nil
	}
	site, err := d.findSite(place)
	if err == nil && !d.breakpoints[site] {
		err = fmt.Errorf("there is no breakpoint at %s", place)
	}
	delete(d.breakpoints, site)
	return err
}

// variable is a field in storage, or a register.
type variable struct {
	meta.Type
	address  uint32
	register int // -1 for a field
}

var (
	registerPattern = regexp.MustCompile(`^R(\d|1[0-5])$`)
	elementPattern  = regexp.MustCompile(`^(.+)\((\d{1,9})\)$`)
)

func (d *debugger) findVariable(reference string) (variable, error) {
	modules, name := d.modulesFor(reference)
	element := 1
	if parts := elementPattern.FindStringSubmatch(name); parts != nil {
		name = parts[1]
		element, _ = strconv.Atoi(parts[2])
	}
	for _, module := range modules {
		if field, section := findField(module, name); section != nil {
			return d.place(module, field, section, element)
		}
	}
	if parts := registerPattern.FindStringSubmatch(name); parts != nil {
		r, _ := strconv.Atoi(parts[1])
		return variable{Type: meta.Type{Kind: meta.Binary, Size: 4}, register: r}, nil
	}
	return variable{}, fmt.Errorf("no field is named %s", reference)
}

// findField prefers what the analysis inferred to what the source declares.
func findField(module *batch.Module, name string) (analysis.Field, *asm.Section) {
	symbol, facts := module.Assembly.Symbols[name], jobstep.Facts(module)
	isField := symbol != nil && (symbol.Value.In(asm.Control) || symbol.Value.In(asm.Dummy))
	if isField && symbol.Value.In(asm.Dummy) {
		facts.Fields = nil
		for _, layout := range facts.Layouts {
			facts.Fields = append(facts.Fields, layout.Fields...)
		}
	}
	for _, field := range facts.Fields {
		switch {
		case !strings.EqualFold(field.Name, name) || field.Type.Size == 0:
		case !isField:
			return field, &asm.Section{Kind: asm.Control}
		case field.Type.Size == symbol.Length:
			field.Offset = symbol.Value.Offset
			return field, symbol.Value.Section
		}
	}
	if !isField {
		return analysis.Field{}, nil
	}
	field := analysis.Field{Name: name, Offset: symbol.Value.Offset, Type: jobstep.DeclaredType(symbol.Type, symbol.Length)}
	if symbol.Definition != nil && symbol.Length > 0 {
		field.Stride, field.Count = symbol.Length, symbol.Definition.Length/symbol.Length
	}
	return field, symbol.Value.Section
}

func (d *debugger) place(module *batch.Module, field analysis.Field, section *asm.Section, element int) (variable, error) {
	if element < 1 || element > max(field.Count, 1) {
		return variable{}, fmt.Errorf("the elements of %s go from 1 to %d", field.Name, max(field.Count, 1))
	}
	start, placed := d.machine.Address(module.Assembly, asm.Value{Section: section})
	if !placed {
		if start, placed = d.mapping(section); !placed {
			return variable{}, fmt.Errorf("no instruction uses the DSECT %s, so it has no place", section.Name)
		}
	}
	if field.Address {
		field.Type.Kind = meta.Character
	}
	return variable{field.Type, start + uint32(field.Offset+(element-1)*field.Stride), -1}, nil
}

// mapping finds where a DSECT lies now, by the base register of the nearest instruction that uses it.
func (d *debugger) mapping(dsect *asm.Section) (start uint32, found bool) {
	here, nearest := d.site(), 0
	for _, site := range d.machine.Sites() {
		distance := int(site.Address) - int(here.Address)
		for _, operand := range site.Statement.Operands {
			if operand.Kind == asm.Storage && operand.Target.Section == dsect && (!found || max(distance, -distance) < nearest) {
				operand.Index = 0
				start, found, nearest = d.machine.OperandAddress(site, operand)-uint32(operand.Target.Offset), true, max(distance, -distance)
			}
		}
	}
	return start, found
}

var kindNames = map[meta.Kind]string{meta.Packed: "packed", meta.Zoned: "zoned", meta.Binary: "binary", meta.Integer: "binary", meta.Edited: "edited"}

var errOutside = errors.New("the field lies outside the program's storage")

func (d *debugger) show(reference string) error {
	v, err := d.findVariable(reference)
	if err != nil {
		return err
	}
	if v.register >= 0 {
		d.showRegister(v.register)
		return nil
	}
	data := d.machine.Read(v.address, v.Size)
	if data == nil {
		return errOutside
	}
	about := fmt.Sprintf("%s, length %d", cmp.Or(kindNames[v.Kind], "character"), v.Size)
	if writer := d.machine.Writer(v.address); writer != nil {
		about += "; written by " + jobstep.Describe(writer.Statement)
	}
	fmt.Fprintf(d.Out, "%s = %s  (%s)\n", strings.ToUpper(reference), jobstep.Show(v.Type, data, d.page()), about)
	return nil
}

func (d *debugger) showRegister(r int) {
	value := uint32(d.machine.Register(r))
	text := fmt.Sprintf("R%d = %d  X'%08X'", r, int32(value), value)
	if module, offset := d.machine.Locate(value &^ (1 << 31)); module != nil {
		if site := d.machine.SiteAt(value &^ (1 << 31)); site != nil {
			text += "  -> " + jobstep.Describe(site.Statement)
		} else if field := jobstep.FieldAt(module, offset); field != "" {
			text += "  -> " + field
		}
	}
	fmt.Fprintln(d.Out, text)
}

func (d *debugger) showRegisters(string) error {
	for r := range 16 {
		d.showRegister(r)
	}
	fmt.Fprintln(d.Out, "condition code", d.machine.Condition())
	return nil
}

func (d *debugger) set(argument string) error {
	reference, text, _ := strings.Cut(argument, " ")
	if text = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(text), "=")); text == "" {
		return errors.New("set takes a name and a value")
	}
	v, err := d.findVariable(reference)
	if err != nil {
		return err
	}
	data, err := jobstep.Parse(v.Type, text, d.page())
	switch {
	case err != nil:
		return err
	case v.register >= 0:
		d.machine.SetRegister(v.register, binary.BigEndian.Uint32(data))
	case !d.machine.Write(v.address, data):
		return errOutside
	}
	return d.show(reference)
}
