package hlasm_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"reasmgen/hlasm"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
)

// program has accents before a continuation mark, and characters that differ between code pages.
const program = `* Grüße aus dem Archiv
GREET    CSECT
         USING GREET,15
         MVC   @LINE,=C'[é!]'          café
         BR    14
@LINE    DC    C'ÄÖÜ and so on up to the last column of this very card,X
                and on'
         END
`

// eachLine rewrites the lines of program, and joins them with an ending.
func eachLine(ending string, rewrite func(number int, line string) string) string {
	var text strings.Builder
	for i, line := range strings.Split(strings.TrimSuffix(program, "\n"), "\n") {
		text.WriteString(rewrite(i+1, line) + ending)
	}
	return text.String()
}

func padded(_ int, line string) string { return fmt.Sprintf("%-80s", line) }

func encoded(t *testing.T, form encoding.Encoding, text string) string {
	t.Helper()
	result, err := form.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func inEBCDIC(page *codepage.Page, text string) string {
	var data []byte
	for _, r := range text {
		code, _ := page.Encode(r)
		data = append(data, code)
	}
	return string(data)
}

// wantProgram checks that a file of no extension assembles as program does.
func wantProgram(t *testing.T, name, text string, page *codepage.Page) {
	t.Helper()
	options := hlasm.Options{Page: page}
	file := hlasm.AssembleFile("MEMBER", []byte(text), options)
	if len(file.Modules) != 1 {
		t.Errorf("%s: a file of kind %s, with %d modules", name, file.Kind, len(file.Modules))
		return
	}
	m := file.Modules[0]
	wantClean(t, m)
	equal(t, name, m.Image, hlasm.Assemble("GREET.asm", []byte(program), options).Image)
	if line := file.Lines[m.Symbols["@LINE"].Definition.Place.Line-1]; !strings.Contains(line, "ÄÖÜ") {
		t.Errorf("%s: the place of @LINE is %q", name, line)
	}
}

func TestFormsOfText(t *testing.T) {
	for name, text := range map[string]string{
		"CRLF and X'1A'":  strings.ReplaceAll(program, "\n", "\r\n") + "\x1A",
		"CR":              strings.ReplaceAll(program, "\n", "\r"),
		"NEL":             strings.ReplaceAll(program, "\n", "\u0085"),
		"no last ending":  strings.TrimSpace(program),
		"padded":          eachLine("\n", padded),
		"no line ends":    eachLine("", padded),
		"tabs":            strings.ReplaceAll(program, "\n        ", "\n\t"),
		"no-break spaces": strings.ReplaceAll(program, "\n         BR ", "\n\u00A0\u00A0BR\u00A0"),
		"lower case":      strings.NewReplacer("GREET", "Greet", "MVC   @LINE", "mvc   @line", "END", "end").Replace(program),
		"sequenced":       eachLine("\n", func(n int, line string) string { return fmt.Sprintf("%-72sGRT%05d", line, n) }),
		"numbered margin": eachLine("\n", func(n int, line string) string { return fmt.Sprintf("%08d%s", n, line) }),
		"*PROCESS":        "*PROCESS RENT,FLAG(NOALIGN)\n" + program,
		"ICTL":            " ICTL 6,76,21\n" + eachLine("\n", func(n int, line string) string { return fmt.Sprintf("%05d%s", n, line) }),
		"UTF-8 with BOM":  "\uFEFF" + program,
		"decomposed":      norm.NFD.String(program),
		"Latin-1":         encoded(t, charmap.ISO8859_1, program),
		"UTF-16LE, BOM":   encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), program),
		"UTF-16BE, BOM":   encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), program),
		"UTF-16LE":        encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), program),
		"UTF-16BE":        encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), program),
		"job":             "//J JOB\n//A EXEC ASMAC\n//SYSIN DD *\n" + program + "/*\n//L.SYSIN DD *\n NAME GREET(R)\n//\n",
		"job with DLM":    "//J JOB\n//SYSIN DD DATA,DLM=$$\n" + program + "$$\n",
		"concatenated":    "//J JOB\n//SYSIN DD *\n" + strings.Replace(program, "         BR", "/*\n// DD *\n         BR", 1),
		"VSE job":         "* $$ JOB JNM=G\n// JOB G\n// EXEC ASMA90\n" + program + "/*\n/&\n* $$ EOJ\n",
		"notes after END": program + "Written in 1984.\nSee the run book.\n",
	} {
		wantProgram(t, name, text, nil)
	}
}

func TestFormsOfEBCDIC(t *testing.T) {
	for _, name := range codepage.Names() {
		page, _ := codepage.Lookup(name)
		national := strings.ReplaceAll(program, "@", string(page.Decode(0x7C)))
		described := eachLine("", func(_ int, line string) string {
			return "\x00" + string([]byte{byte(len([]rune(line)) + 4)}) + "\x00\x00" + inEBCDIC(page, line)
		})
		wantProgram(t, name+" records", inEBCDIC(page, eachLine("", padded)), page)
		wantProgram(t, name+" NL", inEBCDIC(page, strings.ReplaceAll(national, "\n", "\u0085")), page)
		wantProgram(t, name+" CRLF", inEBCDIC(page, strings.ReplaceAll(program, "\n", "\r\n")), page)
		wantProgram(t, name+" descriptors", described, page)
	}
}

func TestAmbiguousFilesSayWhy(t *testing.T) {
	records := inEBCDIC(codepage.Default, eachLine("", padded))
	for text, want := range map[string]string{
		records:                                "read as EBCDIC code page 1047",
		records[:len(records)-3]:               "no whole number of 80-byte records",
		encoded(t, charmap.ISO8859_1, program): "read as Latin-1",
	} {
		log := hlasm.Assemble("GREET.asm", []byte(text), hlasm.Options{}).Log
		if len(log) != 1 || !strings.Contains(log[0].Message, want) {
			t.Errorf("want %q, got %v", want, log)
		}
	}
}

func summary(file hlasm.File) string {
	text := string(file.Kind)
	for _, m := range file.Modules {
		text += fmt.Sprintf(" %s=%X", m.Name, m.Image)
	}
	return text
}

func TestKindsOfFile(t *testing.T) {
	const (
		leave  = " MACRO\n LEAVE\n BR 14\n MEND\n"
		stream = "./ ADD NAME=MAIN\n LEAVE\n COPY FIELDS\n END\n./ ADD NAME=LEAVE\n" + leave +
			"./ ADD LIST=ALL,NAME=FIELDS\n./ NUMBER NEW1=10\nF DC C'A'\n./ ADD NAME=NOTES\nRead me.\n./ ENDUP\n"
	)
	for _, c := range []struct{ path, text, want string }{
		{"LEAVE", leave, "macro"},
		{"leave.asm", leave, "macro"},
		{"ROW", "ROW DSECT\nKEY DS CL8\n", "copybook"},
		{"exit.cpy", " LM 14,12,12(13)\n BR 14\n", "copybook"},
		{"exit.txt", " LR 1,2\n BR 14\n", "program EXIT=181207FE"},
		{"RUN", "//RUN JOB\n//S EXEC PGM=X\n//SYSIN DD *\n SORT FIELDS=COPY\n/*\n", "jcl"},
		{"README", "To install it\n a user must edit the job,\n or ask. That is the\n end\n", "other"},
		{"pay.asm", "       IDENTIFICATION DIVISION.\n       PROGRAM-ID. PAY.\n", "other"},
		{"EXEC", "/* REXX */\n do i = 1 to 3\n  say i\n end\n", "other"},
		{"EMPTY", "", "empty"},
		{"BATCH", "A CSECT\n BR 14\n END\n* next\nB CSECT\n BR 1\n END\n", "program A=07FE B=07F1"},
		{"SKIP", "A CSECT\n AGO .ON\n END\n.ON BR 14\n END\n", "program A=07FE"},
		{"LIB", stream, "library MAIN=07FEC1"},
		{"LOAD", "//J JOB\n//S EXEC PGM=IEBUPDTE\n//SYSIN DD DATA\n" + stream + "/*\n", "jcl MAIN=07FEC1"},
	} {
		file := hlasm.AssembleFile(c.path, []byte(c.text), hlasm.Options{})
		equal(t, c.path, summary(file), c.want)
		for _, m := range file.Modules {
			wantClean(t, m)
		}
	}
}

// TestListings compares each listing with the source that it was made from.
func TestListings(t *testing.T) {
	want := hlasm.Assemble("COPIER.asm", []byte(read(t, "testdata/listings/source.txt")), hlasm.Options{})
	wantClean(t, want)
	hlasmListing := read(t, "testdata/listings/hlasm.lst")
	var records strings.Builder
	for line := range strings.Lines(hlasmListing) {
		fmt.Fprintf(&records, "%-133s", strings.TrimSuffix(line, "\n"))
	}
	for name, text := range map[string]string{
		"HLASM":       hlasmListing,
		"raw records": inEBCDIC(codepage.Default, records.String()),
		"XF":          read(t, "testdata/listings/xf.lst"),
		"Micro Focus": read(t, "testdata/listings/microfocus.lst"),
	} {
		file := hlasm.AssembleFile("COPIER.lst", []byte(text+text), hlasm.Options{})
		equal(t, name, summary(file), fmt.Sprintf("listing COPIER=%X COPIER=%[1]X", want.Image))
		for _, m := range file.Modules {
			wantClean(t, m)
			if line := file.Lines[m.Symbols["AREA"].Definition.Place.Line-1]; !strings.Contains(line, "AREA     DS") {
				t.Errorf("%s: the place of AREA is %q", name, line)
			}
		}
	}
}

func TestListingsLoseNothingSilently(t *testing.T) {
	for _, c := range []struct {
		old, replacement string
		want             *diag.Code
	}{
		{"PRINT GEN", "PRINT OFF", diag.IncompleteListing},
		{"PRINT GEN", "PRINT NOGEN", diag.UnknownOperation},
		{"BALR  12,0", "VZERO 12,0", diag.UnknownOperation},
	} {
		text := strings.Replace(read(t, "testdata/listings/xf.lst"), c.old, c.replacement, 1)
		if log := hlasm.Assemble("COPIER.lst", []byte(text), hlasm.Options{}).Log; len(log) != 1 || log[0].Code != c.want {
			t.Errorf("%s: the LOG is %v", c.replacement, log)
		}
	}
}
