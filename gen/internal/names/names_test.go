package names

import (
	"strings"
	"testing"

	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
)

func spelling(t *testing.T) *Spelling {
	d, err := dialect.Load("cobol", "gnucobol")
	if err != nil {
		t.Fatal(err)
	}
	return NewSpelling(d.Names)
}

func TestNamesAreLegalUniqueAndRecognisable(t *testing.T) {
	table := spelling(t).NewTable(nil)
	for _, c := range []struct {
		name meta.Name
		role Role
		want string
	}{
		{meta.Name{Stem: "Total"}, Field, "Total"},
		{meta.Name{Stem: "TOTAL"}, Place, "TOTAL-step"},
		{meta.Name{Stem: "TOTAL"}, Field, "TOTAL-2"},
		{meta.Name{Stem: "COUNT"}, Field, "COUNT-field"},
		{meta.Name{Stem: "LINE", Suffix: "counter"}, Field, "LINE-counter-2"},
		{meta.Name{Stem: "EMP#"}, Field, "EMP-num"},
		{meta.Name{Stem: "_1"}, Field, "n1"},
		{meta.Name{Stem: "@@12"}, Place, "at-at-12"},
		{meta.Name{Stem: "asm_x"}, Field, "ASM-X"},
		{meta.Name{Stem: "r5"}, Field, "R5"},
		{meta.Name{Suffix: "r5", Residual: true}, Field, "asm-r5"},
		{meta.Name{Stem: strings.Repeat("A", 40) + "_END", Suffix: "ix"}, Field, "AAAAAAAAAAAAAAAAAAAAAAA-END-ix"},
	} {
		if got := table.Unique(c.name, c.role); got != c.want {
			t.Errorf("%+v became %s, want %s", c.name, got, c.want)
		}
	}
}

func TestRecordsShareTheNamesOfMembers(t *testing.T) {
	table, key, in, out := spelling(t).NewTable(nil), meta.Name{Stem: "CUST"}, &meta.Item{}, &meta.Item{}
	got := []string{table.Member(key, Field, in), table.Member(key, Field, out), table.Member(key, Field, out)}
	if strings.Join(got, " ") != "CUST CUST CUST-2" || !table.Shared("CUST") || table.Shared("CUST-2") {
		t.Errorf("got %v", got)
	}
}

func TestExternalNamesStayApart(t *testing.T) {
	s := spelling(t)
	if s.External("pay") != "PAY" || s.External("A_B") == s.External("A__B") || s.External("SORT") != "SORT-ext" {
		t.Error(s.External("pay"), s.External("A_B"), s.External("A__B"), s.External("SORT"))
	}
}
