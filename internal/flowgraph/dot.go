// Package flowgraph draws a module's control flow, and a library's calls, in Graphviz's DOT.
package flowgraph

import (
	"html"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/multi"

	"reasmgen/internal/report"
)

// drawing is a graph of boxes and arrows. Two boxes may have several arrows between them.
type drawing struct {
	*multi.DirectedGraph
	boxes, arrows int64
}

func newDrawing() *drawing { return &drawing{DirectedGraph: multi.NewDirectedGraph()} }

// box is a node that holds lines of text.
type box struct {
	id    int64
	lines []string
	style string
}

func (b *box) ID() int64 { return b.id }

func (b *box) Attributes() []encoding.Attribute {
	return attributes(b.lines, `<br align="left"/>`, b.style)
}

// arrow is an edge, perhaps with a word beside it.
type arrow struct {
	multi.Line
	label []string
	style string
}

func (a arrow) Attributes() []encoding.Attribute { return attributes(a.label, "", a.style) }

// attributes gives a label in DOT's HTML form, the one in which lines can stand flush left.
func attributes(lines []string, lineEnd, style string) []encoding.Attribute {
	var all []encoding.Attribute
	if len(lines) > 0 {
		var text strings.Builder
		for _, line := range lines {
			text.WriteString(html.EscapeString(report.Printable(line)) + lineEnd)
		}
		all = append(all, encoding.Attribute{Key: "label", Value: "<" + text.String() + ">"})
	}
	if style != "" {
		all = append(all, encoding.Attribute{Key: "style", Value: style})
	}
	return all
}

func (d *drawing) addBox(style string, lines ...string) *box {
	b := &box{id: d.boxes, lines: lines, style: style}
	d.boxes++
	d.AddNode(b)
	return b
}

func (d *drawing) addArrow(from, to graph.Node, style string, label ...string) {
	d.SetLine(arrow{multi.Line{F: from, T: to, UID: d.arrows}, label, style})
	d.arrows++
}

// DOTAttributers gives the defaults of the graph, its nodes and its edges.
func (d *drawing) DOTAttributers() (whole, node, edge encoding.Attributer) {
	font := encoding.Attribute{Key: "fontname", Value: "monospace"}
	return nil, &encoding.Attributes{{Key: "shape", Value: "box"}, font}, &encoding.Attributes{font}
}

func (d *drawing) encode(name string) ([]byte, error) {
	text, err := dot.MarshalMulti(d, strconv.Quote(name), "", "  ")
	return append(text, '\n'), err
}
