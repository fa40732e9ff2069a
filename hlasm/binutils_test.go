package hlasm_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reasmgen/internal/isa"
)

// notInBinutils are the S/370 instructions that later machines dropped.
var notInBinutils = strings.Fields(`SSK ISK WRD RDD SIO SIOF RIO TIO CLRIO HIO HDV TCH CLRCH
	CONCS DISCS STIDC RRB`)

// sample writes an operand, with a different value in each field.
func sample(field isa.Field, position int, here string) string {
	register, displacement := 4*(position+1)%16, 0x123+0x111*position
	if field.Long {
		displacement = -0x12345
	}
	switch field.Kind {
	case isa.Register:
		return fmt.Sprint(register)
	case isa.Unsigned:
		return fmt.Sprint((0x12345675 + position) & (1<<field.Width - 1))
	case isa.Signed:
		return fmt.Sprint(-(0x12345675 & (1<<(field.Width-1) - 1)))
	case isa.Relative:
		return here + "-74"
	case isa.Storage:
		return fmt.Sprintf("%d(%d)", displacement, 13+position%3)
	default:
		return fmt.Sprintf("%d(%d,%d)", displacement, 5+position, 13+position%3)
	}
}

func sampleLine(name, here string) string {
	mnemonic, _ := isa.Lookup(name)
	var operands []string
	for i, field := range mnemonic.Format.Fields() {
		if !mnemonic.Extended || i != mnemonic.Position {
			operands = append(operands, sample(field, i, here))
		}
	}
	return " " + name + " " + strings.Join(operands, ",")
}

// gnuLine is sampleLine for GNU as, which spells the long jumps with JG and lacks some synonyms.
func gnuLine(name string) string {
	switch mnemonic, _ := isa.Lookup(name); {
	case name == "JLNOP":
		return " JGNOP .-74"
	case mnemonic.Name == "BRCL" && mnemonic.Extended && strings.HasPrefix(name, "JL"):
		return sampleLine("BR"+name[2:]+"L", ".")
	case slices.Contains([]string{"JC", "JLC", "LFI", "LLGFI", "LLGHI"}, name):
		name = mnemonic.Name
	}
	return sampleLine(name, ".")
}

func runBinutils(t *testing.T, tool string, args ...string) {
	t.Helper()
	path, err := exec.LookPath("s390x-linux-gnu-" + tool)
	if err != nil && os.Getenv("CI") == "" {
		t.Skip("binutils-s390x-linux-gnu is not installed")
	}
	if output, err := exec.CommandContext(t.Context(), path, args...).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, output)
	}
}

// TestEncodingsAgainstBinutils assembles every mnemonic here and with GNU as.
func TestEncodingsAgainstBinutils(t *testing.T) {
	var ours, theirs []string
	for _, name := range isa.Mnemonics() {
		if !slices.Contains(notInBinutils, name) {
			ours, theirs = append(ours, sampleLine(name, "*")), append(theirs, strings.ToLower(gnuLine(name)))
		}
	}
	stem := filepath.Join(t.TempDir(), "all")
	if err := os.WriteFile(stem+".s", []byte(strings.Join(theirs, "\n")+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	runBinutils(t, "as", "-march=z13", "-o", stem+".o", stem+".s")
	runBinutils(t, "objcopy", "-O", "binary", stem+".o", stem+".bin")
	want, m := []byte(read(t, stem+".bin")), assemble(ours...)
	wantClean(t, m)
	equal(t, "statements", len(m.Statements), len(ours))
	for _, s := range m.Statements {
		code := want[s.Location.Offset:][:s.Length]
		if !bytes.Equal(m.Image[s.Location.Offset:][:s.Length], code) {
			t.Errorf("%s is %s, and in binutils %X", s.Text, bytesOf(m, s), code)
		}
		if decoded, _ := isa.Decode(code); decoded != s.Instruction {
			t.Errorf("%s decodes as %v", s.Text, decoded)
		}
	}
}
