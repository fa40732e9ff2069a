package machine

import (
	"cmp"
	"maps"

	"reasmgen/internal/isa"
)

// check is a program interruption code. An instruction raises one by
// panicking with it, and Machine.Step turns that into an abend.
type check uint8

const (
	operationException     check = 0x1
	executeException       check = 0x3
	protectionException    check = 0x4
	specificationException check = 0x6
	dataException          check = 0x7
	fixedOverflow          check = 0x8
	fixedDivide            check = 0x9
	decimalOverflow        check = 0xA
	decimalDivide          check = 0xB
	exponentOverflow       check = 0xC
	exponentUnderflow      check = 0xD
	significance           check = 0xE
	floatDivide            check = 0xF
)

var checkNames = map[check]string{
	operationException: "operation exception", executeException: "execute exception",
	protectionException: "protection exception", specificationException: "specification exception",
	dataException: "invalid decimal data", fixedOverflow: "fixed-point overflow",
	fixedDivide: "fixed-point divide exception", decimalOverflow: "decimal overflow",
	decimalDivide: "decimal divide exception", exponentOverflow: "exponent overflow",
	exponentUnderflow: "exponent underflow", significance: "significance exception",
	floatDivide: "floating-point divide exception",
}

// The bits of the program mask.
const (
	maskFixedOverflow   = 8
	maskDecimalOverflow = 4
	maskUnderflow       = 2
	maskSignificance    = 1
)

// The bits that make an address, in each addressing mode.
const (
	amode24 = 1<<24 - 1
	amode31 = 1<<31 - 1
	highBit = 1 << 31
)

// cpu is the problem-state processor with its storage.
type cpu struct {
	storage
	registers   [16]uint64
	floats      [16]uint64
	condition   uint8
	programMask uint8
	addressMask uint32
	next        uint32 // the address of the next instruction

	// These describe the instruction that is running.
	current    code
	origin     uint32 // its address; under EX, that of the target
	length     uint32 // in bytes; under EX, that of the EX
	branched   bool
	overflowed bool
}

// code is an instruction's bytes, padded to the longest.
type code [6]byte

// semantics carries out the instruction in cpu.current.
type semantics func(c *cpu)

// instructionSet holds the semantics of each mnemonic that the machine runs.
var instructionSet = map[string]semantics{}

// byOpcode is a short cut to the instructions whose opcode is one byte.
var byOpcode [256]semantics

func init() {
	for _, family := range []map[string]semantics{
		arithmeticSet(), loadStoreSet(), logicalSet(), branchSet(), characterSet(), decimalSet(), floatSet(),
	} {
		maps.Copy(instructionSet, family)
	}
	for opcode := range byOpcode {
		if instruction, known := isa.Decode([]byte{0: byte(opcode), 5: 0}); known && int(instruction.Opcode) == opcode {
			byOpcode[opcode] = instructionSet[instruction.Name]
		}
	}
}

// unsupported is raised for an instruction that exists and is not run.
type unsupported string

// cycle runs the instruction at c.next.
func (c *cpu) cycle() {
	c.length = c.fetchInstruction(c.next)
	c.next += c.length
	c.dispatch()
}

func (c *cpu) fetchInstruction(address uint32) (length uint32) {
	if address%2 != 0 {
		panic(specificationException)
	}
	length = [4]uint32{2, 4, 4, 6}[c.fetch(address, 2)[0]>>6]
	c.origin, c.current = address, code{}
	copy(c.current[:], c.fetch(address, int(length)))
	return length
}

func (c *cpu) dispatch() {
	if run := byOpcode[c.current[0]]; run != nil {
		run(c)
		return
	}
	instruction, known := isa.Decode(c.current[:])
	if !known {
		panic(operationException)
	}
	run, supported := instructionSet[instruction.Name]
	if !supported {
		panic(unsupported(instruction.Name))
	}
	run(c)
}

// word is the part of a register that an instruction works on.
type word interface{ uint32 | uint64 }

func widthOf[W word]() int {
	if uint64(^W(0)) == 1<<32-1 {
		return 32
	}
	return 64
}

func signed[W word](value W) int64 { return extendSign(uint64(value), widthOf[W]()) }

func extendSign(value uint64, bits int) int64 { return int64(value) << (64 - bits) >> (64 - bits) }

func get[W word](c *cpu, r int) W { return W(c.registers[r]) }

func set[W word](c *cpu, r int, value W) {
	c.registers[r] = c.registers[r]&^uint64(^W(0)) | uint64(value)
}

// pair gives the 64 bits in the low halves of an even register and the next.
func (c *cpu) pair(r int) uint64 {
	return c.registers[even(r)]<<32 | uint64(get[uint32](c, r+1))
}

func (c *cpu) setPair(r int, value uint64) {
	set(c, r, uint32(value>>32))
	set(c, r+1, uint32(value))
}

func even(r int) int {
	if r%2 != 0 {
		panic(specificationException)
	}
	return r
}

// order gives the condition code of a comparison: 0 equal, 1 low, 2 high.
func order[T cmp.Ordered](a, b T) uint8 { return [3]uint8{1, 0, 2}[cmp.Compare(a, b)+1] }

func bit(on bool) uint8 {
	if on {
		return 1
	}
	return 0
}

// conclude sets the condition code of a signed result that is already in place.
func (c *cpu) conclude(result int64, overflow bool) {
	c.condition = order(result, 0)
	if overflow {
		c.overflow(maskFixedOverflow, fixedOverflow)
	}
}

func (c *cpu) overflow(mask uint8, exception check) {
	c.condition, c.overflowed = 3, true
	if c.programMask&mask != 0 {
		panic(exception)
	}
}
