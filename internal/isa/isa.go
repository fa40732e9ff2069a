// Package isa is the one instruction table: mnemonics, opcodes and formats.
// It holds no semantics, so the translator and the machine can share it
// without sharing a mistake.
package isa

// Class says what kind of program may use an instruction.
type Class uint8

// The classes of instruction.
const (
	General    Class = iota // S/370 general instructions
	Decimal                 // S/370 decimal instructions
	Float                   // hexadecimal floating point
	Later                   // relative, immediate, long-displacement and 64-bit instructions
	Privileged              // supervisor state only
	Other                   // assembled, but neither translated nor run
)

// Format names an encoding together with the operands that it is written with.
type Format uint8

// Instruction is one row of the table.
type Instruction struct {
	Name   string // the base mnemonic: BC, never BE
	Opcode uint16
	Format Format
	Class  Class
}
