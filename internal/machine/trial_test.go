package machine

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"strings"

	"reasmgen/internal/isa"
)

// A trial is one instruction with all that it can see and change. An oracle
// copies it to a work area, runs it, and leaves the outcome in the same layout.
type trial [512]byte

const (
	lowHalvesAt  = 0
	highHalvesAt = 64
	floatsAt     = 128 // registers 0, 2, 4 and 6
	stateAt      = 160 // condition code and program mask, as SPM takes them
	checkAt      = 167
	fellAt       = 168 // 1 if the instruction did not branch
	slotAt       = 176
	fallAt       = 182 // two jumps back to the oracle's driver
	targetAt     = 186
	dataAt       = 192
	operandRoom  = 160 // operands start in this many bytes
)

// bench is where and how an oracle runs trials.
type bench struct {
	work        uint32
	addressMask uint32
	jumps       []byte
	scratch     storage

	// plainBranches keeps the bits that are no part of an address out of a branch's registers.
	plainBranches bool
}

func newBench(work, addressMask uint32, jumps []byte) bench {
	b := bench{work: work, addressMask: addressMask, jumps: jumps}
	b.scratch.extend(int(work) + 0x1000)
	return b
}

// run carries out a trial on our processor.
func (b bench) run(t trial) trial {
	c := &cpu{addressMask: b.addressMask, next: b.work + slotAt, condition: t[stateAt] >> 4, programMask: t[stateAt] & 15}
	c.storage = b.scratch
	area := c.bytes[b.work:][:len(t)]
	copy(area, t[:])
	defer clear(area)
	for r := range 16 {
		c.registers[r] = uint64(t.word(highHalvesAt+4*r))<<32 | uint64(t.word(4*r))
	}
	for n := range 4 {
		c.floats[2*n] = binary.BigEndian.Uint64(t[floatsAt+8*n:])
	}
	raised := attempt(c)
	copy(t[:], area)
	for r, value := range c.registers {
		t.setWord(4*r, uint32(value))
		t.setWord(highHalvesAt+4*r, uint32(value>>32))
	}
	for n := range 4 {
		binary.BigEndian.PutUint64(t[floatsAt+8*n:], c.floats[2*n])
	}
	t[stateAt], t[checkAt], t[fellAt] = c.condition<<4|c.programMask, byte(raised), bit(c.next != b.work+targetAt)
	return t
}

func attempt(c *cpu) (raised check) {
	defer func() {
		if value := recover(); value != nil {
			raised = value.(check)
		}
	}()
	c.cycle()
	return 0
}

func (t *trial) word(at int) uint32           { return binary.BigEndian.Uint32(t[at:]) }
func (t *trial) setWord(at int, value uint32) { binary.BigEndian.PutUint32(t[at:], value) }

// maker fills a trial with random operands that suit an instruction.
type maker struct {
	*rand.Rand
	bench
	trial
	in       *isa.Instruction
	operands []isa.Operand
	places   []int // of the storage operands in the trial
	reserved []int // registers that hold part of an address
}

func (b bench) makeTrial(random *rand.Rand, in *isa.Instruction) trial {
	m := &maker{Rand: random, bench: b, in: in}
	for at := 0; at < len(m.trial); at += 4 {
		if at < floatsAt || at >= dataAt {
			m.setWord(at, m.edgyWord())
		}
	}
	for n := range 4 {
		m.putFloat(floatsAt + 8*n)
	}
	m.trial[stateAt] = byte(m.IntN(4)<<4 | m.IntN(16)*m.IntN(2))
	for _, field := range in.Format.Fields() {
		m.operands = append(m.operands, m.operand(field))
	}
	m.suitOperands()
	if b.plainBranches && m.is("BCTGR") {
		m.setWord(highHalvesAt+4*int(m.operands[1].Value), 0)
	}
	copy(m.trial[slotAt:], []byte{7, 0, 7, 0, 7, 0})
	copy(m.trial[fallAt:], b.jumps)
	in.Encode(m.trial[slotAt:], m.operands)
	return m.trial
}

func (m *maker) is(names string) bool { return slices.Contains(strings.Fields(names), m.in.Name) }

func (m *maker) branches() bool {
	name := m.in.Name
	return name[0] == 'B' || name[0] == 'C' && strings.ContainsAny(name[len(name)-1:], "JB") && name != "CVB"
}

func (m *maker) edgyWord() uint32 {
	switch m.IntN(5) {
	case 0:
		return []uint32{0, 0, 1, 0xFFFFFFFF, 0xFFFFFFFF, 0x7FFFFFFF, 0x80000000}[m.IntN(7)]
	case 1:
		return uint32(m.IntN(9) - 4)
	case 2:
		return uint32(int32(m.Uint32()) >> m.IntN(32))
	}
	return m.Uint32()
}

func (m *maker) operand(field isa.Field) isa.Operand {
	switch field.Kind {
	case isa.Register:
		if m.in.Class == isa.Float {
			return isa.Operand{Value: 2 * m.Int64N(4)}
		}
		return isa.Operand{Value: m.Int64N(16) &^ int64(bit(m.IntN(2) == 0))}
	case isa.Unsigned, isa.Signed:
		return isa.Operand{Value: int64(m.edgyWord())}
	case isa.Relative:
		return isa.Operand{Value: int64(m.place(8) - slotAt)}
	}
	operand := m.address(field, m.place(1<<m.IntN(4)))
	if field.Kind == isa.Sized {
		operand.Length = 1 + m.IntN([]int{3, 8, 16}[m.IntN(3)])
	}
	return operand
}

// place picks where a storage operand lies. A second operand often overlaps the first.
func (m *maker) place(alignment int) int {
	at := (dataAt + 16 + m.IntN(operandRoom)) &^ (alignment - 1)
	switch {
	case m.branches():
		at = targetAt
	case m.is("EX EXRL CSG"):
		at &^= 7
	case len(m.places) > 0 && m.IntN(3) == 0 && m.in.Class != isa.Decimal:
		at = m.places[0] + m.IntN(9) - 4
	case len(m.places) > 0 && max(at-m.places[0], m.places[0]-at) < 16:
		at = m.places[0] + 16
	}
	m.places = append(m.places, at)
	return at
}

// junk is random bits that take no part in an address.
func (m *maker) junk() uint32 {
	if m.plainBranches && m.branches() {
		return 0
	}
	return m.Uint32() &^ m.addressMask
}

func (m *maker) freeRegister() int {
	for {
		if r := 1 + m.IntN(15); !slices.Contains(m.reserved, r) {
			m.reserved = append(m.reserved, r)
			return r
		}
	}
}

func (m *maker) address(field isa.Field, at int) isa.Operand {
	operand := isa.Operand{Base: m.freeRegister(), Value: m.Int64N(4096)}
	if field.Long {
		operand.Value = m.Int64N(1<<20) - 1<<19
	}
	rest := m.work + uint32(at) - uint32(operand.Value)
	if field.Kind == isa.Indexed && m.IntN(2) == 0 {
		operand.Index = m.freeRegister()
		rest -= m.word(4 * operand.Index)
	}
	if m.in.Format == isa.RSShift || m.in.Format == isa.RSY && strings.ContainsAny(m.in.Name[1:2], "LR") {
		rest = uint32(m.IntN(1<<(1+m.IntN(7)))) - uint32(operand.Value)
	}
	m.setWord(4*operand.Base, rest^m.junk())
	return operand
}

func (m *maker) point(r int64, at int) { m.setWord(4*int(r), m.work+uint32(at)|m.junk()) }

// suitOperands gives the instructions that need them data that random bits would seldom hit.
func (m *maker) suitOperands() {
	switch {
	case m.is("BALR BASR BCR BCTR BCTGR"):
		m.point(m.operands[1].Value, targetAt)
	case m.is("BSM BASSM"):
		m.setWord(4*int(m.operands[1].Value), m.work+targetAt|highBit)
	case m.is("EX EXRL"):
		m.suitExecute()
	case m.is("MVCL CLCL MVCLE CLCLE"):
		m.suitLong()
	case m.is("MVST CLST SRST"):
		m.suitString()
	case m.is("ED EDMK"):
		m.suitEdit()
	case m.is("CVB CVBY"):
		m.putPacked(m.places[0], 8)
	case m.is("CVBG"):
		m.putPacked(m.places[0], 16)
	case m.in.Class == isa.Decimal || m.is("TP"):
		m.suitDecimal()
	case m.in.Class == isa.Float && len(m.places) > 0:
		m.putFloat(m.places[0])
	case m.is("CLC TRT CLI CLM CS CDS CSY CSG CDSY") && m.IntN(2) == 0:
		m.makeAlike()
	}
}

// makeAlike clears most of the data, and the first register, so that comparisons find them equal.
func (m *maker) makeAlike() {
	for at := dataAt; at < len(m.trial); at++ {
		m.trial[at] *= bit(m.IntN(12) == 0)
	}
	if r := int(m.operands[0].Value); m.in.Format.Fields()[0].Kind == isa.Register && !slices.Contains(m.reserved, r) {
		m.setWord(4*r, 0)
		m.setWord(highHalvesAt+4*r, 0)
	}
}

func (m *maker) suitExecute() {
	base := m.freeRegister()
	m.point(int64(base), dataAt+operandRoom+32)
	m.operands[0].Value = int64(m.freeRegister() * m.IntN(2))
	if r := int(m.operands[0].Value); r != 0 {
		m.trial[4*r+3] &= 0x3F
	}
	opcode := []byte{0xD2, 0xD5, 0xD7, 0xF2, 0x91, 0x95, 0x1A, 0x44}[m.IntN(8)]
	copy(m.trial[m.places[0]:], []byte{opcode, byte(m.IntN(8)), byte(base << 4), byte(m.IntN(8)), byte(base << 4), byte(16 + m.IntN(8))})
}

func (m *maker) suitLong() {
	m.makeAlike()
	extended := m.in.Class == isa.Later
	first := m.Int64N(8)
	for n, r := range []int64{2 * first, 2 * ((first + 1 + m.Int64N(7)) % 8)} {
		m.operands[n].Value = r
		m.point(r, dataAt+m.IntN(40)+n*80*int(bit(extended)))
		m.setWord(4*int(r+1), uint32(m.IntN(30)+int(bit(extended)))|m.junk()*uint32(m.IntN(2))*uint32(bit(!extended)))
	}
}

func (m *maker) suitString() {
	m.makeAlike()
	m.setWord(0, 0x55)
	first := m.Int64N(15)
	m.operands[0].Value, m.operands[1].Value = 1+first, 1+(first+1+m.Int64N(14))%15
	for n, at := range []int{dataAt + 100, dataAt + 80 + m.IntN(20)*int(bit(m.is("SRST")))} {
		m.point(m.operands[n].Value, at)
		m.trial[at+m.IntN(8)] = 0x55
	}
}

func (m *maker) suitEdit() {
	for at := range m.operands[0].Length {
		m.trial[m.places[0]+at] = []byte{0x20, 0x20, 0x20, 0x20, 0x21, 0x22, 0x40, 0x4B, 0x5C}[m.IntN(9)]
	}
	for at := 0; at < 12; {
		length := 1 + m.IntN(4)
		m.putPacked(m.places[1]+at, length)
		at += length
	}
}

func (m *maker) suitDecimal() {
	if m.is("MP DP") && m.IntN(8) > 0 {
		m.operands[1].Length = 1 + m.IntN(8)
		m.operands[0].Length = m.operands[1].Length + 1 + m.IntN(8)
	}
	for n, at := range m.places {
		m.putPacked(at, max(1, m.operands[n].Length))
	}
	if m.is("SRP") {
		m.operands[1] = isa.Operand{Value: (m.Int64N(12) - 6) * (1 + m.Int64N(2)*m.Int64N(6)) & 63}
		m.operands[2].Value = m.Int64N(11)
	}
}

func (m *maker) putPacked(at, length int) {
	field, nines := m.trial[at:at+length], m.IntN(6) == 0
	clear(field)
	field[length-1] = byte(10 + m.IntN(6))
	for place := range m.IntN(2 * length) {
		digit := max(byte(m.IntN(10)), 9*bit(nines))
		field[length-1-(place+1)/2] |= digit << ((place + 1) % 2 * 4)
	}
	if m.IntN(25) == 0 {
		field[m.IntN(length)] = byte(m.Uint32())
	}
}

func (m *maker) putFloat(at int) {
	fraction := []uint64{m.Uint64(), m.Uint64(), m.Uint64() >> m.IntN(64), 0, 1 << 60, ^uint64(0)}[m.IntN(6)]
	exponent := []int{64, 62 + m.IntN(5), 56 + m.IntN(17), m.IntN(3), 127 - m.IntN(2), m.IntN(128)}[m.IntN(6)]
	binary.BigEndian.PutUint64(m.trial[at:], m.Uint64()&(1<<63)|uint64(exponent)<<56|fraction>>8)
}
