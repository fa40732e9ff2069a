package restructure

import (
	"fmt"
	"strconv"
	"strings"

	"reasmgen/internal/meta"
)

// parser reads flat metacode, a statement to each line or semicolon:
//
//	L:   @L:   proc P   entry E   goto L   return   goback 4   perform P   show x
//	n = 3   n += 1   if x eq 1 STATEMENT   read STATEMENT   table x L1 L2
//
// A label with @ is anonymous. Items that start with i or n are variables, and
// those with p are packed. What follows # is a comment.
type parser struct {
	program    *meta.Program
	items      map[string]*meta.Item
	labels     map[string]*meta.Label
	procedures map[string]*meta.Procedure
	line       int
}

func parse(text string) *meta.Program {
	p := &parser{
		program: &meta.Program{Name: "TEST", Procedures: []*meta.Procedure{{}}, Files: []*meta.File{{Name: meta.Name{Stem: "IN"}}}},
		items:   map[string]*meta.Item{}, labels: map[string]*meta.Label{}, procedures: map[string]*meta.Procedure{},
	}
	current := p.program.Procedures[0]
	for line := range strings.Lines(strings.ReplaceAll(text, ";", "\n")) {
		p.line++
		code, comment, _ := strings.Cut(line, "#")
		words := strings.Fields(code)
		if len(words) > 0 && words[0] == "proc" {
			current = p.procedure(words[1])
			p.program.Procedures = append(p.program.Procedures, current)
			continue
		}
		for len(words) > 0 && strings.HasSuffix(words[0], ":") {
			current.Body = append(current.Body, meta.Statement{Line: p.line, Action: meta.Here{Label: p.label(strings.TrimSuffix(words[0], ":"))}})
			words = words[1:]
		}
		if len(words) > 0 {
			current.Body = append(current.Body, commented(strings.Fields(comment), p.statement(words))...)
		}
	}
	return p.program
}

func (p *parser) statement(words []string) block {
	return block{{Line: p.line, Action: p.action(words)}}
}

func (p *parser) action(words []string) meta.Action {
	switch words[0] {
	case "goto":
		return meta.GoTo{Label: p.label(words[1])}
	case "return":
		return meta.Return{}
	case "goback":
		return meta.GoBack{Code: p.value(words[1])}
	case "entry":
		return meta.Entry{Name: words[1]}
	case "perform":
		return meta.Perform{Procedure: p.procedure(words[1])}
	case "show":
		return meta.Display{Text: p.value(words[1])}
	case "if":
		test := meta.Compare{Left: p.value(words[1]), Relation: meta.Relation(words[2]), Right: p.value(words[3])}
		return meta.If{Test: test, Then: p.statement(words[4:])}
	case "read":
		return meta.Read{File: p.program.Files[0], AtEnd: p.statement(words[1:])}
	case "table":
		table := meta.Select{Subject: p.value(words[1])}
		for i, label := range words[2:] {
			table.Cases = append(table.Cases, meta.Case{Values: []meta.Expr{numeral(int64(i))}, Body: p.statement([]string{"goto", label})})
		}
		return table
	}
	assign := meta.Assign{To: p.value(words[0]).(meta.Ref), Value: p.value(words[2])}
	if operator, ok := map[string]meta.Operator{"+=": meta.Add, "-=": meta.Subtract}[words[1]]; ok {
		assign.Value = meta.Arithmetic{Operator: operator, Left: assign.To, Right: assign.Value}
	}
	return assign
}

func (p *parser) value(word string) meta.Expr {
	if _, err := strconv.Atoi(word); err == nil {
		return meta.Number(word)
	}
	if p.items[word] == nil {
		item := &meta.Item{Name: meta.Name{Stem: word}, Type: meta.Type{Kind: meta.Integer}, Private: word[0] == 'i' || word[0] == 'n'}
		if word[0] == 'p' {
			item.Type.Kind = meta.Packed
		}
		p.items[word], p.program.Storage = item, append(p.program.Storage, item)
	}
	return meta.Ref{Item: p.items[word]}
}

func (p *parser) label(name string) *meta.Label {
	if p.labels[name] == nil {
		p.labels[name] = &meta.Label{Name: meta.Name{Stem: name}, Anonymous: name[0] == '@'}
	}
	return p.labels[name]
}

func (p *parser) procedure(name string) *meta.Procedure {
	if p.procedures[name] == nil {
		p.procedures[name] = &meta.Procedure{Name: meta.Name{Stem: name}}
	}
	return p.procedures[name]
}

// render prints a program in the same notation, with arms in braces.
func render(program *meta.Program) string {
	text := renderList(program.Procedures[0].Body)
	for _, procedure := range program.Procedures[1:] {
		text += "\nproc " + renderName(procedure.Name) + "; " + renderList(procedure.Body)
	}
	return text
}

func renderList(list block) string {
	var parts []string
	for _, s := range list {
		if !is[meta.Nothing](s) {
			parts = append(parts, renderAction(s.Action))
		}
	}
	return strings.ReplaceAll(strings.Join(parts, "; "), ":;", ":")
}

func renderArm(keyword string, arm block) string {
	if len(arm) == 0 {
		return ""
	}
	return keyword + " {" + renderList(arm) + "}"
}

func renderAction(action meta.Action) string {
	switch a := action.(type) {
	case meta.Here:
		return renderName(a.Label.Name) + ":"
	case meta.GoTo:
		return "goto " + renderName(a.Label.Name)
	case meta.Perform:
		return "perform " + renderName(a.Procedure.Name)
	case meta.GoBack:
		return "goback " + renderValue(a.Code)
	case meta.Display:
		return "show " + renderValue(a.Text)
	case meta.Assign:
		return renderValue(a.To) + " = " + renderValue(a.Value)
	case meta.Set:
		return string(a.To) + " " + renderName(a.Condition.Condition.Name)
	case meta.If:
		return "if " + renderTest(a.Test) + " {" + renderList(a.Then) + "}" + renderArm(" else", a.Else)
	case meta.Read:
		return "read" + renderArm("", a.AtEnd) + renderArm(" else", a.NotAtEnd)
	case meta.Select:
		return renderSelect(a)
	case meta.Loop:
		return renderLoop(a)
	}
	return strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", action), "meta."))
}

func renderSelect(a meta.Select) string {
	text := strings.TrimSpace("select " + renderValue(a.Subject))
	for _, c := range a.Cases {
		text += " when"
		for _, value := range c.Values {
			text += " " + renderValue(value)
		}
		if c.Test != nil {
			text += " " + renderTest(c.Test)
		}
		text += " {" + renderList(c.Body) + "}"
	}
	return text + renderArm(" other", a.Otherwise)
}

func renderLoop(a meta.Loop) string {
	text := "loop"
	if a.Counter != nil {
		text += fmt.Sprintf(" %s from %s by %s", renderValue(*a.Counter), renderValue(a.From), renderValue(a.By))
	}
	if a.TestAfter {
		text += " after"
	}
	if a.Until != nil {
		text += " until " + renderTest(a.Until)
	}
	return text + " {" + renderList(a.Body) + "}"
}

func renderTest(test meta.Test) string {
	switch t := test.(type) {
	case meta.Compare:
		return renderValue(t.Left) + " " + string(t.Relation) + " " + renderValue(t.Right)
	case meta.Holds:
		return renderName(t.Condition.Name)
	case meta.Not:
		return "not " + renderTest(t.Test)
	case meta.And:
		return "(" + renderTest(t.Left) + " and " + renderTest(t.Right) + ")"
	case meta.Or:
		return "(" + renderTest(t.Left) + " or " + renderTest(t.Right) + ")"
	}
	return ""
}

func renderValue(value meta.Expr) string {
	switch v := value.(type) {
	case meta.Number:
		return string(v)
	case meta.Ref:
		return v.Item.Name.Stem
	case meta.Arithmetic:
		return renderValue(v.Left) + map[meta.Operator]string{meta.Add: " + ", meta.Subtract: " - "}[v.Operator] + renderValue(v.Right)
	}
	return ""
}

func renderName(name meta.Name) string { return strings.Trim(name.Stem+"-"+name.Suffix, "-") }
