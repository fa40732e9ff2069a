package macro

import (
	"reflect"
	"strings"
	"testing"

	"reasmgen/internal/asm"
	"reasmgen/internal/prolog"
)

func site(text string) prolog.Source {
	return prolog.Source{Name: "site.pl", Text: "macro_declarations(1).\n" + text}
}

func declare(t *testing.T, sources ...prolog.Source) Options {
	t.Helper()
	declarations, err := LoadDeclarations(sources...)
	if err != nil {
		t.Fatal(err)
	}
	return Options{Declarations: declarations}
}

func TestGivenCode(t *testing.T) {
	options := declare(t, site(`
		macro(rate, [result-register, key-address, name-string, error=address]).
		expand(rate, [Result, Key, Name, Error]) -->
		    [reads(Key, 2), sets(Result), reads(reg(5)),
		     text(cobol, [['CALL ', Name, ' USING ', Key, ' ', Result]]),
		     metacode([assign(Result, Key)]),
		     goes_to(Error, negative(Result))].`))
	const source = "L RATE R5,CODE,'A''B',ERROR=BAD"
	check(t, options, example{source: source, want: "L: declared(CODE (R5) =C'A''B') | LTR R5,R5 | BM BAD"})
	r, _ := expand(source, options)
	want := asm.Request{
		Name:     asm.Declared,
		Uses:     []asm.Use{{Reads: true, Length: 2}, {Reads: true, Sets: true}, {Reads: true, Length: 3}},
		Code:     map[string][]string{"cobol": {"CALL {3} USING {1} {2}"}},
		Metacode: "[assign(operand(2),operand(1))]",
	}
	if got := r.statements[1].Service.Request; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestSiteWins(t *testing.T) {
	later := site("macro(log, [text-string]). expand(log, [Text]) --> [asm(wto, [Text])].")
	later.Name = "later.pl"
	options := declare(t, site(`
		macro(log, []). expand(log, []) --> [].
		expand(abend, [value('0')|_]) --> [asm(br, [14])].
		macro(get, [area-address]). expand(get, [Area]) --> [asm(la, [1, Area])].
		from_library(save).`), later)
	options.Library = NewLibrary(folder(t, map[string]string{"SAVE": " MACRO |  SAVE |  DC C'own' |  MEND"}))
	check(t, options,
		example{source: " LOG 'HI'", want: "message()HI"},
		example{source: " ABEND 0 |  ABEND 1", want: "BR 14 | abend(1)"},
		example{source: " GET A |  SAVE", want: "LA 1,A | DC C'own'"},
	)
}

func TestFaultsInLoading(t *testing.T) {
	for text, want := range map[string]string{
		"macro_declarations(2).":                          "site.pl:1: macro_declarations(2): this release reads version 1",
		"\nmacro(m, []).":                                 "site.pl:2: macro(m, …): the file must say macro_declarations(1)",
		"macro_declarations(1).\nmacro(m, [a-adress]).":   "site.pl:2: macro(m, …): adress is not a type",
		"macro_declarations(1).\nmacro(m, [a]).":          "site.pl:2: macro(m, …): a is not an operand",
		"macro_declarations(1).\nmacro(m(x), []).":        "site.pl:2: m(x) cannot be the name",
		"macro_declarations(1).\n\nmacro(m, [a-address).": "site.pl:3: ",
	} {
		if _, err := LoadDeclarations(prolog.Source{Name: "site.pl", Text: text}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestFaultsInExpanding(t *testing.T) {
	for body, want := range map[string]string{
		"[set(A)]":              "site.pl:3: in the expansion of m: set(at('X')) is not an effect",
		"[text(cobol, [[A]])]":  "site.pl:3: in the expansion of m: the code names at('X'), which is in no reads or sets",
		"[service(punch, [A])]": "site.pl:3: in the expansion of m: punch is not a service",
		"[asm(la, [1, _, A])]":  "site.pl:3: in the expansion of m: _G1 cannot be written",
		"nowhere(A)":            "site.pl:3: ",
		"expand(m, [A])":        "site.pl:3: ",
	} {
		options := declare(t, site("macro(m, [a-address]).\nexpand(m, [A]) --> "+body+"."))
		check(t, options, example{source: " M X", want: "failed M", log: []string{"bad-declaration:1 " + want}})
	}
}

func TestProposalLoadsAndStaysManual(t *testing.T) {
	const source = " GET#RATE R5,CODE,,'A',(R2),(A,B),MOD=12,MODE=FAST | CODE DS CL2"
	_, log := expand(lines(source), Options{})
	const want = "macro('get#rate', [operand1-register, operand2-address, operand3-optional(text), operand4-string, " +
		"operand5-address, operand6-list(optional(text)), (mod)=value, mode=word])."
	if len(log) != 1 || log[0].Subject != "GET#RATE" || !strings.Contains(log[0].Proposal, want) {
		t.Fatalf("got %+v", log)
	}
	_, log = expand(lines(source), declare(t, prolog.Source{Name: "site.pl", Text: log[0].Proposal}))
	if got := describe(log); len(got) == 0 || got[len(got)-1] != "macro-operands:1 GET#RATE: the declaration is not filled in" {
		t.Errorf("got %q", got)
	}
}
