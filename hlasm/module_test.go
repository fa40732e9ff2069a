package hlasm_test

import (
	"fmt"
	"strings"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/asm"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
)

func TestOperandsKeepWhatWasWritten(t *testing.T) {
	m := assemble(
		"P        CSECT",
		"         USING P,BASE",
		"* a comment",
		"TOP      MVC   AREA+SKIP(L'AREA-1),0(BASE)   a remark",
		"         CLI   AREA,C'A'+SKIP",
		"         BNE   TOP",
		"         LHI   1,-1",
		"         IILF  1,X'FFFFFFFF'",
		"AREA     DS    CL8",
		"SKIP     EQU   1",
		"BASE     EQU   12",
	)
	wantClean(t, m)
	area, skip, base := m.Symbols["AREA"], m.Symbols["SKIP"], m.Symbols["BASE"]
	equal(t, "comment", statementAt(t, m, 3).Remark, " a comment")
	move := statementAt(t, m, 4)
	equal(t, "remark", move.Remark, "a remark")
	equal(t, "definition", m.Symbols["TOP"].Definition, move)
	equal(t, "MVC", move.Operands, []asm.Operand{
		{
			Kind: asm.Storage, Base: 12, Displacement: 25, Length: 7, Register: base,
			Target: asm.Value{Section: m.Sections[0], Offset: 25}, Symbols: []*asm.Symbol{area, skip},
		},
		{Kind: asm.Storage, Base: 12, Register: base},
	})
	equal(t, "CLI", statementAt(t, m, 5).Operands[1],
		asm.Operand{Kind: asm.Immediate, Number: 0xC2, Character: true, Symbols: []*asm.Symbol{skip}})
	branch := statementAt(t, m, 6)
	equal(t, "BNE", fmt.Sprintf("%s %v", branch.Instruction.Name, branch.Operands), "BC [7 0(,r12)]")
	equal(t, "LHI", statementAt(t, m, 7).Operands[1].Number, -1)
	equal(t, "IILF", statementAt(t, m, 8).Operands[1].Number, 0xFFFFFFFF)
}

func TestConstantsAreDescribed(t *testing.T) {
	m := assemble(" DC 2F'1,2'", " DC 8F'0'", " DS 0CL80", " DS C,H", " DC AL.4(1),AL.8(2)")
	word := func(offset, count int) asm.Constant {
		return asm.Constant{Offset: offset, Length: 4, Count: count, Type: 'F', Initialised: true}
	}
	for i, want := range [][]asm.Constant{
		{word(0, 1), word(4, 1), word(8, 1), word(12, 1)},
		{word(16, 8)},
		{{Offset: 48, Length: 80, Type: 'C'}},
		{{Offset: 48, Length: 1, Count: 1, Type: 'C'}, {Offset: 50, Length: 2, Count: 1, Type: 'H'}},
		{{Offset: 52, Length: 2, Count: 1, Type: 'X', Initialised: true}},
	} {
		equal(t, m.Statements[i].Text, m.Statements[i].Constants, want)
	}
}

func TestLinkage(t *testing.T) {
	m := assemble(
		"ONE      CSECT",
		"ONE      AMODE 24",
		"         ENTRY SIDE",
		"         EXTRN TABLE",
		"FAR      ALIAS C'far_away'",
		"         DC    A(TABLE+4),V(FAR)",
		"SIDE     DC    2A(TWO+X'80000000'),A(TWO-ONE)",
		"GONE     DC    A(SIDE)",
		"         ORG   GONE",
		"         DC    F'0'",
		"TWO      CSECT",
		"         DC    AL3(SIDE)",
		"         END   TWO",
	)
	wantClean(t, m)
	equal(t, "relocations", fmt.Sprint(m.Relocations), "[{0 4 TABLE+4} {4 4 far_away+0} {8 4 TWO+0} {12 4 TWO+0} {24 3 ONE+8}]")
	equal(t, "image", fmt.Sprintf("%X", m.Image), "000000040000000080000018800000180000001800000000000008")
	equal(t, "entries", m.Entries, []*asm.Symbol{m.Symbols["ONE"], m.Symbols["SIDE"], m.Symbols["TWO"]})
	equal(t, "name, start and mode", fmt.Sprintln(m.Name, m.Start, m.AMode24), "ONE 24 true\n")
}

func TestLocationCountersJoinWithoutGaps(t *testing.T) {
	m := assemble("T CSECT", " DC X'01'", "B LOCTR", "C LOCTR", " DC X'04',H'5'", "B LOCTR", " DC X'03'", "T LOCTR", " DC X'02'")
	equal(t, "image", m.Image, []byte{1, 2, 3, 4, 0, 5})
}

func TestFragment(t *testing.T) {
	m := assemble("         A     R1,=F'1'", "         ST    R1,SUM", "SUM      DS    F")
	equal(t, "name", m.Name, "TEST")
	for i, offset := range []int{16, 8} {
		operand := m.Statements[i].Operands[1]
		equal(t, m.Statements[i].Text, fmt.Sprint(operand.Unbased, operand.Target.Offset), fmt.Sprint(true, offset))
	}
	equal(t, "literal", bytesOf(m, m.Statements[3]), "00000001")
}

func TestLiteralWithoutValueFailsItsUsers(t *testing.T) {
	m := assemble(" USING *,12", " L 1,=A(LOST)", " L 2,=A(LOST)", " L 3,=A(4)", " END")
	for line, want := range map[int]asm.Kind{2: asm.Unknown, 3: asm.Unknown, 4: asm.Instruction} {
		equal(t, fmt.Sprint("line ", line), statementAt(t, m, line).Kind, want)
	}
}

func TestServicesAndFiles(t *testing.T) {
	m := assemble(
		"         GET   IN,AREA",
		"DONE     BR    14",
		"IN       DCB   DDNAME=SALES,MACRF=GM,RECFM=FB,LRECL=L'AREA,EODAD=DONE",
		"AREA     DS    CL300",
	)
	block := m.Symbols["IN"].Definition
	equal(t, "file", *block.File, asm.File{DD: "SALES", RecordFormat: "FB", RecordLength: 300, AtEnd: m.Symbols["DONE"].Value})
	image := m.Image[block.Location.Offset:]
	equal(t, "control block", fmt.Sprintf("%X %X %X", image[36], image[40:48], image[82:84]), "90 E2C1D3C5E2404040 012C")
	for _, s := range m.Statements {
		if s.Kind == asm.Service {
			equal(t, "service", fmt.Sprintln(s.Request.Name, s.Operands[1].Kind == asm.Relative, bytesOf(m, s)[:8]), "get true 00FF0000\n")
			equal(t, "area", s.Operands[1].Target, m.Symbols["AREA"].Value)
			return
		}
	}
	t.Error("no service")
}

func TestCodePageOfConstants(t *testing.T) {
	page, _ := codepage.Lookup("273")
	m := hlasm.Assemble("P.asm", []byte(" DC C'Ä',AL1(C'ß')"), hlasm.Options{Page: page})
	equal(t, "image", m.Image, []byte{0x4A, 0xA1})
}

func TestLimits(t *testing.T) {
	var chain []string
	for i := range 1500 {
		chain = append(chain, fmt.Sprintf("E%d EQU E%d", i, i+1))
	}
	deep := " DC A" + strings.Repeat("(", 300) + "1" + strings.Repeat(")", 300)
	for name, lines := range map[string][]string{
		"equates": append(chain, "E1500 EQU 1"),
		"nesting": continued(deep),
		"rewrite": strings.Split("A DS 0C"+strings.Repeat("\n ORG A\n DC 16000000X'00'", 5), "\n"),
	} {
		if m := assemble(lines...); len(m.Log) == 0 || m.Log[0].Code != diag.LimitExceeded {
			t.Errorf("%s: the LOG is %v", name, m.Log)
		}
	}
}

func TestLimitOnTheStorageOfABatch(t *testing.T) {
	text := strings.Repeat("BIG CSECT\n DS 16000000C\n END\n", 20)
	modules := hlasm.AssembleFile("BATCH", []byte(text), hlasm.Options{}).Modules
	wantClean(t, modules[0])
	if log := modules[19].Log; len(log) != 1 || log[0].Code != diag.UnreadableSource {
		t.Errorf("the LOG is %v", log)
	}
}

func continued(statement string) (cards []string) {
	for len(statement) > 71 {
		cards = append(cards, statement[:71]+"X")
		statement = strings.Repeat(" ", 15) + statement[71:]
	}
	return append(cards, statement)
}

func TestEmptyAndBinaryFiles(t *testing.T) {
	for text, want := range map[string]*diag.Code{
		"":                     diag.EmptySource,
		"\n  \n":               diag.EmptySource,
		"* only this\n":        diag.EmptySource,
		"\x7FELF\x02\x01\x00x": diag.UnreadableSource,
	} {
		modules := hlasm.AssembleFile("dir/BAD.asm", []byte(text), hlasm.Options{}).Modules
		if len(modules) != 1 || len(modules[0].Log) != 1 {
			t.Fatalf("%q: %v", text, modules)
		}
		entry := modules[0].Log[0]
		equal(t, text, fmt.Sprintln(modules[0].Name, entry.Code.ID, entry.Place.File, entry.Place.Line), "BAD "+want.ID+" dir/BAD.asm 1\n")
		equal(t, "under another name", len(hlasm.AssembleFile("picture.png", []byte(text), hlasm.Options{}).Modules), 0)
	}
}

func TestPrintedForm(t *testing.T) {
	text := assemble("P CSECT", " USING P,12", " BE P+4", " DC A(P)").String()
	for _, want := range []string{"control  000000 000008 P", "000000 4780C004", "; BC 8,4(,r12)", "000004 4 P+0"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
}
