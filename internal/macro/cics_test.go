package macro_test

import (
	"slices"
	"strings"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
)

const enquiry = `DFHEISTG DSECT
ANSWER   DS    F
ENQUIRY  CSECT
         CLI   EIBAID,DFHPF3
         EXEC  CICS READ FILE('F') SET(5) RIDFLD(KEY) RESP(ANSWER)
         CLC   ANSWER,DFHRESP(NOTFND)
         CLC   KEY,=C'DFHRESP(NORMAL)'
         B     *+4
KEY      DS    CL4
         COPY  DFHAID
         END
`

func TestCICSProgramGetsWhatItsTranslatorAdds(t *testing.T) {
	module := hlasm.Assemble("ENQUIRY.asm", []byte(enquiry), hlasm.Options{})
	for _, entry := range module.Log {
		if entry.Code != diag.MacroReview {
			t.Errorf("line %d: %s", entry.Place.Line, entry.Message)
		}
	}
	find := func(text string) *asm.Statement {
		at := slices.IndexFunc(module.Statements, func(s *asm.Statement) bool { return strings.Contains(s.Text, text) && s.Length > 0 })
		if at < 0 {
			t.Fatalf("no statement has %s", text)
		}
		return module.Statements[at]
	}
	if key := find("EIBAID,").Operands; key[0].Base != 11 || key[0].Displacement != 26 || key[1].Number != 0xF3 {
		t.Errorf("the test of the key is %+v", key)
	}
	if answer := find("ANSWER,=F'13'").Operands[0]; answer.Base != 13 {
		t.Errorf("the storage is based on register %d", answer.Base)
	}
	find("=C'DFHRESP(NORMAL)'")
	read := find("CICS READ")
	if pointer := read.Operands[1]; pointer.Kind != asm.Register || pointer.Number != 5 || !read.Request.Uses[1].Sets {
		t.Errorf("SET(5) is %+v", pointer)
	}
	if !read.Request.Uses[0].Sets {
		t.Error("the command does not change the EIB")
	}
}

func TestNOPROLOGLeavesTheEntryToTheProgram(t *testing.T) {
	const source = "*ASM XOPTS(NOPROLOG NOEPILOG)\nOWN      CSECT\n         EXEC  CICS RETURN\n         END\n"
	if module := hlasm.Assemble("OWN.asm", []byte(source), hlasm.Options{}); module.Symbols["DFHEIBP"] != nil {
		t.Error("storage was added")
	}
}

func TestDFHRESPNeedsNoCommand(t *testing.T) {
	const source = "CHECK    CSECT\n         USING *,15\n         C     2,DFHRESP(INVREQ)\n         END\n"
	if module := hlasm.Assemble("CHECK.asm", []byte(source), hlasm.Options{}); len(module.Log) > 0 || module.Image[len(module.Image)-1] != 16 {
		t.Errorf("image %X, LOG %v", module.Image, module.Log)
	}
}
