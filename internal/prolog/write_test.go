package prolog

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// spellings pairs terms as Format gives them with their canonical form.
var spellings = [][2]string{
	{`f(a,'B','it\'s','',[],{})`, `f(a,'B','it''s','',[],{})`},
	{`'\n\x9\\xe9\\\'`, `'\n\t\351\\\'`},
	{`1-(2-3)-4`, `-(-(1,-(2,3)),4)`},
	{`1- -1`, `-(1,-1)`},
	{`-(1)`, `- 1`},
	{`-(-(a))`, `- - a`},
	{`-1^2`, `^(-1,2)`},
	{`(-)=(dynamic)`, `=(-,dynamic)`},
	{`f((a,b),(c:-d),',','|',;)`, `f(','(a,b),:-(c,d),',','|',;)`},
	{`a mod (b+c)`, `mod(a,+(b,c))`},
	{`[1.0,1.0e+20,-0.5|x]`, `[1.0,1.0e20,-0.5|x]`},
	{`{a,b}`, `{}(','(a,b))`},
	{`f('.','/*')`, `f('.','/*')`},
}

func TestFormat(t *testing.T) {
	for _, pair := range append(spellings, [2]string{"f(_G1,_G2,_G1)", "f(X,_,X)"}) {
		if got := Format(parse(t, pair[1])); got != pair[0] {
			t.Errorf("got %s, want %s", got, pair[0])
		}
	}
}

func TestSWIPrologReadsWhatWeWrite(t *testing.T) {
	var text strings.Builder
	for _, pair := range spellings {
		text.WriteString("same(" + Format(parse(t, pair[1])) + ", " + pair[1] + ").\n")
	}
	file := filepath.Join(t.TempDir(), "terms.pl")
	if err := os.WriteFile(file, []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	got := runSWI(t, file, `forall(same(A, B), (A == B -> write(y) ; print(A-B)))`)
	if got != strings.Repeat("y", len(spellings)) {
		t.Errorf("got %s", got)
	}
}

func TestText(t *testing.T) {
	for source, want := range map[string]string{`"hé"`: "hé", "[h,i]": "hi", "-12": "-12", "[]": "", "'A'": "A"} {
		if got, ok := Text(parse(t, source)); !ok || got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
	if _, ok := Text(parse(t, "[f(x)]")); ok {
		t.Error("[f(x)] is not text")
	}
}

// FuzzRead checks that no text upsets the reader or the loader, and that what
// was read survives being written and read again.
func FuzzRead(f *testing.F) {
	for _, pair := range spellings {
		f.Add(pair[1] + ".")
	}
	f.Add(":- op(200, xf, !). :- dynamic a/1.\na(X), \"b\" --> /* c */ [0'a|X], {\\+ X}, ! ; 0x1F. % d")
	f.Fuzz(func(t *testing.T, text string) {
		_, loadErr := Load(Source{"f.pl", text})
		if loadErr != nil && !strings.HasPrefix(loadErr.Error(), "f.pl:") {
			t.Errorf("no place in %q", loadErr)
		}
		terms, _ := Parse(Source{"f.pl", text})
		for _, term := range terms {
			written := FormatClause(term)
			again, err := Parse(Source{"again.pl", written})
			if err != nil || len(again) != 1 || FormatClause(again[0]) != written {
				t.Errorf("%q reads back as %v, %v", written, again, err)
			}
		}
	})
}
