package flowgraph

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"reasmgen/gen"
	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
)

// Target is the language in which the boxes are written.
const Target = "pseudo"

// Flow draws a program's basic blocks, each with its pseudocode. A dashed arrow leads to a procedure that the block performs.
func Flow(program *meta.Program, rename map[string]string) ([]byte, error) {
	d, err := dialect.Load(Target, "")
	if err != nil {
		return nil, err
	}
	d.Layout.Right = math.MaxInt32 // a line for each statement
	generator, err := gen.New(d)
	if err != nil {
		return nil, err
	}
	numbered, sourceLines := renumber(program)
	module := generator.Generate(numbered, printed.Options{Rename: rename, NoComments: true})
	if module.Text == "" {
		return nil, errors.New(module.Log[0].Message)
	}
	c := &chart{
		drawing: newDrawing(), sourceLines: sourceLines, text: map[int][]string{},
		labels: map[*meta.Label]*box{}, tops: map[*meta.Procedure]*box{},
	}
	for i, line := range strings.Split(strings.TrimSuffix(module.Text, "\n"), "\n") {
		c.text[module.SourceLines[i]] = append(c.text[module.SourceLines[i]], strings.TrimSpace(line))
	}
	c.draw(program, numbered)
	return c.encode(program.Name)
}

// renumber copies a program, and gives each statement a line of its own, by
// which its pseudocode can be found. The numbers are negative, to stand apart
// from those of declarations. The map leads back to the source.
func renumber(program *meta.Program) (*meta.Program, map[int]int) {
	sourceLines := map[int]int{}
	var number func([]meta.Statement) []meta.Statement
	number = func(list []meta.Statement) []meta.Statement {
		list = slices.Clone(list)
		for i, s := range list {
			serial := -1 - len(sourceLines)
			sourceLines[serial], s.Line = s.Line, serial
			list[i] = meta.MapArms(s, number)
		}
		return list
	}
	copies := map[*meta.Procedure]*meta.Procedure{}
	numbered := *program
	numbered.Procedures = nil
	for _, procedure := range program.Procedures {
		copies[procedure] = &meta.Procedure{Name: procedure.Name, Body: number(procedure.Body)}
		numbered.Procedures = append(numbered.Procedures, copies[procedure])
	}
	for _, procedure := range numbered.Procedures {
		procedure.Body = rebind(procedure.Body, copies)
	}
	return &numbered, sourceLines
}

// rebind makes a list perform the copies of procedures.
func rebind(list []meta.Statement, copies map[*meta.Procedure]*meta.Procedure) []meta.Statement {
	for i, s := range list {
		if perform, ok := s.Action.(meta.Perform); ok {
			s.Action = meta.Perform{Procedure: copies[perform.Procedure]}
		}
		list[i] = meta.MapArms(s, func(arm []meta.Statement) []meta.Statement { return rebind(arm, copies) })
	}
	return list
}

// chart is a flow graph that is being drawn.
type chart struct {
	*drawing
	sourceLines map[int]int
	text        map[int][]string // the lines that each statement prints itself
	labels      map[*meta.Label]*box
	tops        map[*meta.Procedure]*box

	ways     []way // that lead to the next statement
	returns  []way // out of the procedure
	leaves   []way // out of the innermost loop
	iterates []way // to the end of its pass
}

// way is an arrow that has no head yet.
type way struct {
	from  *box
	label []string // none if the block may still grow
}

func (c *chart) draw(program, numbered *meta.Program) {
	for _, procedure := range numbered.Procedures {
		name := strings.Trim(procedure.Name.Stem+"_"+procedure.Name.Suffix, "_")
		c.tops[procedure] = c.addBox("bold", "procedure "+cmp.Or(name, program.Name))
	}
	for _, procedure := range numbered.Procedures {
		c.ways, c.returns = []way{{from: c.tops[procedure]}}, nil
		c.list(procedure.Body)
		if c.ways = append(c.ways, c.returns...); len(c.ways) > 0 {
			c.arrive(c.addBox("rounded", "return"))
		}
	}
}

// arrive leads the open ways to a block, which is then the one open way.
func (c *chart) arrive(to *box) {
	for _, w := range c.ways {
		c.addArrow(w.from, to, "", w.label...)
	}
	c.ways = []way{{from: to}}
}

// write adds a statement to the open block, or else to a new one.
func (c *chart) write(s meta.Statement, text string) *box {
	if len(c.ways) != 1 || c.ways[0].label != nil {
		c.arrive(c.addBox(""))
	}
	block := c.ways[0].from
	if line := c.sourceLines[s.Line]; line > 0 {
		text = fmt.Sprintf("%d  %s", line, text)
	}
	block.lines = append(block.lines, text)
	return block
}

// heading is one of the lines that a statement prints itself.
func (c *chart) heading(s meta.Statement, index int) string {
	if lines := c.text[s.Line]; index < len(lines) {
		return lines[index]
	}
	return ""
}

func (c *chart) at(label *meta.Label) *box {
	if c.labels[label] == nil {
		c.labels[label] = c.addBox("")
	}
	return c.labels[label]
}

func (c *chart) list(list []meta.Statement) {
	for _, s := range list {
		c.statement(s)
	}
}

func (c *chart) statement(s meta.Statement) {
	switch a := s.Action.(type) {
	case meta.Nothing:
	case meta.Here:
		c.arrive(c.at(a.Label))
		c.write(s, c.heading(s, 0))
	case meta.GoTo:
		c.arrive(c.at(a.Label))
		c.ways = nil
	case meta.Return:
		c.returns, c.ways = append(c.returns, c.ways...), nil
	case meta.Leave:
		c.leaves, c.ways = append(c.leaves, c.ways...), nil
	case meta.Iterate:
		c.iterates, c.ways = append(c.iterates, c.ways...), nil
	case meta.GoBack, meta.Abend:
		c.write(s, c.heading(s, 0))
		c.ways = nil
	case meta.Perform:
		if block, callee := c.write(s, c.heading(s, 0)), c.tops[a.Procedure]; !c.HasEdgeFromTo(block.id, callee.id) {
			c.addArrow(block, callee, "dashed")
		}
	case meta.Loop:
		c.loop(s, a)
	default:
		c.branch(s, c.write(s, c.heading(s, 0)))
	}
}

// branch draws the arms of a statement, if it has any.
func (c *chart) branch(s meta.Statement, from *box) {
	var labels []string
	switch a := s.Action.(type) {
	case meta.If:
		labels = []string{"yes", "no"}
	case meta.Select:
		for i := range a.Cases {
			labels = append(labels, c.heading(s, 1+i))
		}
		labels = append(labels, "otherwise")
	case meta.Read:
		if len(a.AtEnd) == 0 {
			c.list(a.NotAtEnd)
			return
		}
		labels = []string{"at end", "otherwise"}
	default:
		return
	}
	var after []way
	for i, arm := range meta.Arms(s.Action) {
		c.ways = []way{{from, labels[i : i+1]}}
		c.list(arm)
		after = append(after, c.ways...)
	}
	c.ways = after
}

func (c *chart) loop(s meta.Statement, l meta.Loop) {
	outerLeaves, outerIterates := c.leaves, c.iterates
	c.leaves, c.iterates = nil, nil
	c.arrive(c.addBox(""))
	top := c.write(s, c.heading(s, 0))
	test := func(at *box) {
		c.ways, c.leaves = []way{{at, []string{"no"}}}, append(c.leaves, way{at, []string{"yes"}})
	}
	if l.Until != nil && !l.TestAfter {
		test(top)
	}
	c.list(l.Body)
	if c.ways = append(c.ways, c.iterates...); l.Until != nil && l.TestAfter {
		test(c.write(s, c.heading(s, 1)))
	}
	c.arrive(top)
	c.ways, c.leaves, c.iterates = c.leaves, outerLeaves, outerIterates
}
