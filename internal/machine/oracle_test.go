package machine

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"reasmgen/internal/cases"
	"reasmgen/internal/isa"
)

// notRun are the instructions of the classes below that the machine refuses.
var notRun = strings.Fields("SVC STCK LRDR MXR MXDR MXD AXR SXR")

// laterThanS370 are in the table's General class, though they came with 31-bit addressing.
var laterThanS370 = strings.Fields("IPM BSM BASSM")

func instructionsWhere(wanted func(*isa.Instruction) bool) []*isa.Instruction {
	return slices.DeleteFunc(slices.Clone(isa.All()), func(in *isa.Instruction) bool {
		return in.Class > isa.Later || slices.Contains(notRun, in.Name) || !wanted(in)
	})
}

func isLater(in *isa.Instruction) bool {
	return in.Class == isa.Later || slices.Contains(laterThanS370, in.Name)
}

func TestEveryProblemStateInstructionIsRun(t *testing.T) {
	expected := instructionsWhere(func(*isa.Instruction) bool { return true })
	for _, in := range expected {
		if instructionSet[in.Name] == nil {
			t.Errorf("%s is not run", in.Name)
		}
	}
	if len(instructionSet) != len(expected) {
		t.Errorf("the machine runs %d instructions, and the table has %d for it", len(instructionSet), len(expected))
	}
}

// session is a folder in which an oracle is built and run.
type session struct {
	*testing.T
	dir string
}

func (s session) write(name string, data []byte) {
	if err := os.WriteFile(filepath.Join(s.dir, name), data, 0o600); err != nil {
		s.Fatal(err)
	}
}

func (s session) read(path string) []byte {
	data, err := os.ReadFile(path)
	if err != nil {
		s.Fatal(err)
	}
	return data
}

func (s session) run(line string) []byte {
	ctx, cancel := context.WithTimeout(s.Context(), 2*time.Minute)
	defer cancel()
	words := strings.Fields(line)
	command := exec.CommandContext(ctx, words[0], words[1:]...)
	var complaints strings.Builder
	command.Dir, command.Stderr = s.dir, &complaints
	command.Env = append(os.Environ(), "HERCULES_RC=start.rc")
	output, err := command.Output()
	if err != nil {
		s.Fatalf("%s: %v\n%s", line, err, complaints.String())
	}
	return output
}

func (s session) assemble(driver string, trials []trial) {
	cases.Need(s, "s390x-linux-gnu-as")
	var image []byte
	for _, t := range trials {
		image = append(image, t[:]...)
	}
	s.write("trials", image)
	s.write("driver.s", s.read(filepath.Join("testdata", driver)))
	s.run("s390x-linux-gnu-as -o driver.o driver.s")
}

// compare reports the first trial of each instruction whose outcome is not the oracle's.
func (s session) compare(b bench, trials []trial, outcomes []byte) {
	if len(outcomes) < len(trials)*len(trial{}) {
		s.Fatalf("the oracle ran %d trials of %d", len(outcomes)/len(trial{}), len(trials))
	}
	failed := map[string]bool{}
	for n, before := range trials {
		got, want := b.run(before), trial(outcomes[n*len(before):])
		in, _ := isa.Decode(before[slotAt:])
		terminated := got[checkAt] == byte(dataException) && want[checkAt] == got[checkAt] && strings.HasPrefix(in.Name, "ED")
		if got == want || terminated || failed[in.Name] {
			continue
		}
		failed[in.Name] = true
		s.Errorf("%s %X, trial %d:%s", in.Name, before[slotAt:fallAt], n, differences(before, got, want))
	}
	s.Logf("%d trials", len(trials))
}

func differences(before, got, want trial) (text string) {
	for at := 0; at < len(before); at += 4 {
		if got.word(at) != want.word(at) {
			text += fmt.Sprintf("\n\tbyte %d was %08X: got %08X, want %08X", at, before.word(at), got.word(at), want.word(at))
		}
	}
	return text
}

func runOnHercules(t *testing.T, architecture, driver string, addressMask uint32, wanted func(*isa.Instruction) bool) {
	t.Parallel()
	cases.Need(t, "hercules")
	s, random := session{t, t.TempDir()}, rand.New(rand.NewPCG(370, 1))
	b := newBench(0x400, addressMask, []byte{0x47, 0xF0, 2, 0, 0x47, 0xF0, 2, 4})
	var trials []trial
	for _, in := range instructionsWhere(wanted) {
		count := 160
		if in.Class == isa.Decimal {
			count = 1000
		}
		for range count {
			trials = append(trials, b.makeTrial(random, in))
		}
	}
	s.assemble(driver, trials)
	s.run("s390x-linux-gnu-objcopy -O binary driver.o core")
	s.write("config", []byte("ARCHMODE "+architecture+"\nMAINSIZE 16\nNUMCPU 1\n000E 1403 printer\n"))
	s.write("start.rc", []byte("hao tgt Disabled wait state\nhao cmd script finish.rc\nloadcore core 0\nrestart\n"))
	s.write("finish.rc", []byte("stop\npause 1\nsavecore outcomes 2000 FFFFFF\nquit\n"))
	s.run("hercules -d -f config")
	s.compare(b, trials, s.read(filepath.Join(s.dir, "outcomes")))
}

func TestS370AgreesWithHercules(t *testing.T) {
	runOnHercules(t, "S/370", "hercules.s", amode24, func(in *isa.Instruction) bool { return !isLater(in) })
}

// beyondQEMU are the instructions that QEMU 7.2 lacks, or runs otherwise than
// the Principles of Operation say in 31-bit mode (and MVCLE, which it may leave unfinished).
var beyondQEMU = strings.Fields("BSM BASSM CVBY CVBG CVDG STMH LA LAY LARL CLST MVCLE")

func among(names ...string) func(*isa.Instruction) bool {
	return func(in *isa.Instruction) bool { return slices.Contains(names, in.Name) }
}

// TestAMode31AgreesWithHercules tries what 31-bit addressing changes, the
// later instructions that can cause a program check, and what QEMU cannot run.
func TestAMode31AgreesWithHercules(t *testing.T) {
	names := strings.Fields("BAL BALR BAS BASR TRT EDMK MVCL CLCL DSG DSGF DSGR DSGFR DL DLR DLG DLGR ML MLG AG SGR AHI SLAG CSG EXRL")
	runOnHercules(t, "z/Arch", "hercules-z.s", amode31, among(append(names, beyondQEMU...)...))
}

// TestLaterInstructionsAgreeWithQEMU tries no program check, since one would end QEMU.
func TestLaterInstructionsAgreeWithQEMU(t *testing.T) {
	t.Parallel()
	cases.Need(t, "qemu-s390x")
	s, random := session{t, t.TempDir()}, rand.New(rand.NewPCG(390, 1))
	b := newBench(0x20000, amode31, []byte{0xA7, 0xF4, 0x07, 0xA5, 0xA7, 0xF4, 0x07, 0xA6})
	b.plainBranches = true
	var trials []trial
	for _, in := range instructionsWhere(func(in *isa.Instruction) bool { return isLater(in) && !among(beyondQEMU...)(in) }) {
		for wanted := len(trials) + 60; len(trials) < wanted; {
			made := b.makeTrial(random, in)
			made[stateAt] &^= 15
			if b.run(made)[checkAt] == 0 {
				trials = append(trials, made)
			}
		}
	}
	s.assemble("qemu.s", trials)
	s.run("s390x-linux-gnu-ld --section-start=.work=0x20000 -o driver driver.o")
	s.compare(b, trials, s.run("qemu-s390x driver"))
}
