package flowgraph

import (
	"html"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"

	"reasmgen/internal/codepage"
	"reasmgen/internal/meta"
)

// arrows parses DOT, and lists its edges as "tail -label-> head".
func arrows(t *testing.T, text []byte) []string {
	t.Helper()
	file, err := dot.ParseBytes(text)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	label := func(attributes []*ast.Attr) string {
		for _, a := range attributes {
			if a.Key == "label" {
				lines := strings.TrimSuffix(a.Val[1:len(a.Val)-1], `<br align="left"/>`)
				return html.UnescapeString(strings.ReplaceAll(lines, `<br align="left"/>`, "|"))
			}
		}
		return ""
	}
	boxes := map[string]string{}
	var all []string
	for _, statement := range file.Graphs[0].Stmts {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			boxes[s.Node.ID] = label(s.Attrs)
		case *ast.EdgeStmt:
			all = append(all, boxes[s.From.String()]+" -"+label(s.Attrs)+"-> "+boxes[s.To.Vertex.String()])
		}
	}
	slices.Sort(all)
	return all
}

func TestFlow(t *testing.T) {
	item := &meta.Item{Name: meta.Name{Stem: "N"}, Type: meta.Type{Kind: meta.Integer, Size: 4}}
	n, top := meta.Ref{Item: item}, &meta.Label{Name: meta.Name{Stem: "TOP"}}
	small := meta.Compare{Relation: meta.Less, Left: n, Right: meta.Number("3")}
	at := func(line int, action meta.Action) []meta.Statement {
		return []meta.Statement{{Line: line, Action: action}}
	}
	show := &meta.Procedure{Name: meta.Name{Stem: "SHOW"}, Body: at(7, meta.Loop{
		Until: small, TestAfter: true,
		Body: at(8, meta.Select{Subject: n, Cases: []meta.Case{{Values: []meta.Expr{meta.Number("4")}, Body: at(8, meta.Leave{})}}}),
	})}
	markup := meta.Text{Bytes: []byte{0x4C, 0x50, 0x6E}} // <&>
	main := &meta.Procedure{Body: slices.Concat(
		at(1, meta.Display{Text: markup}), at(2, meta.Here{Label: top}), at(2, meta.Perform{Procedure: show}),
		at(3, meta.If{Test: small, Then: at(3, meta.GoTo{Label: top})}), at(4, meta.GoBack{Code: meta.Number("0")}),
	)}
	text, err := Flow(&meta.Program{Name: "DEMO", Page: codepage.Default, Storage: []*meta.Item{item}, Procedures: []*meta.Procedure{main, show}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	const block, pass = "2  TOP:|2  do SHOW|3  if N < 3", "7  repeat|8  select N"
	want := []string{
		block + " --> procedure SHOW",
		block + " -no-> 4  exit with 0",
		block + " -yes-> " + block,
		pass + " -case 4-> return",
		pass + " -otherwise-> 7  until N < 3",
		"7  until N < 3 -no-> " + pass,
		"7  until N < 3 -yes-> return",
		`procedure DEMO|1  display "<&>" --> ` + block,
		"procedure SHOW --> " + pass,
	}
	if got := arrows(t, text); !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}
