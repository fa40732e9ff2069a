package machine

import (
	"slices"

	"reasmgen/internal/asm"
)

// Next gives the statement that will run next, or nil if none starts at that address.
func (m *Machine) Next() *Site { return m.SiteAt(m.cpu.next) }

// SiteAt gives the statement that starts at an address, or nil.
func (m *Machine) SiteAt(address uint32) *Site {
	if half := int(address / 2); address%2 == 0 && half < len(m.siteAt) {
		return m.sites[m.siteAt[half]]
	}
	return nil
}

// Sites lists the statements that can run, with their counts, in source order.
func (m *Machine) Sites() []*Site { return m.sites[1:] }

// Register gives the 64 bits of a general register.
func (m *Machine) Register(r int) uint64 { return m.cpu.registers[r] }

// SetRegister changes the right half of a general register.
func (m *Machine) SetRegister(r int, value uint32) { set(&m.cpu, r, value) }

// Condition gives the condition code.
func (m *Machine) Condition() int { return int(m.cpu.condition) }

// Overflowed reports whether the last step lost bits or digits of a signed result.
func (m *Machine) Overflowed() bool { return m.cpu.overflowed }

// Read copies storage. It gives nil if the field lies outside it.
func (m *Machine) Read(address uint32, length int) []byte {
	if !m.cpu.holds(address, length) {
		return nil
	}
	return slices.Clone(m.cpu.bytes[address:][:length])
}

// Write changes storage, and reports whether the field lies inside it.
func (m *Machine) Write(address uint32, data []byte) bool {
	if !m.cpu.holds(address, len(data)) {
		return false
	}
	copy(m.cpu.bytes[address:], data)
	clear(m.cpu.writers[address:][:len(data)])
	return true
}

// Fence makes it a protection exception to touch some storage.
func (m *Machine) Fence(address uint32, length int) {
	m.cpu.fenced = append(m.cpu.fenced, span{address, length})
}

// FenceSystem fences the system's pages, which a program may otherwise read.
func (m *Machine) FenceSystem() { m.Fence(0, systemSize+m.job.Shift) }

// Writer gives the statement that last wrote a byte, or nil if it is as it was loaded.
func (m *Machine) Writer(address uint32) *Site {
	if !m.cpu.holds(address, 1) {
		return nil
	}
	return m.sites[m.cpu.writers[address]]
}

// Address gives the place in storage of a value of a module. A DSECT's has none.
func (m *Machine) Address(module *asm.Module, value asm.Value) (address uint32, placed bool) {
	switch {
	case value.In(asm.Control):
		return m.origins[module] + uint32(value.Offset), true
	case value.In(asm.External):
		return m.externals[value.Section.Name] + uint32(value.Offset), true
	}
	return 0, false
}

// Locate finds the module whose image holds an address, and the offset in it.
func (m *Machine) Locate(address uint32) (module *asm.Module, offset int) {
	for module, origin := range m.origins {
		if offset := int(address) - int(origin); offset >= 0 && offset < len(module.Image) {
			return module, offset
		}
	}
	return nil, 0
}

// OperandAddress gives the address that an operand names with the registers as they are now.
func (m *Machine) OperandAddress(site *Site, operand asm.Operand) uint32 {
	switch {
	case operand.Kind == asm.Register:
		return get[uint32](&m.cpu, int(operand.Number)) & m.cpu.addressMask
	case operand.Kind == asm.Relative || operand.Unbased:
		address, _ := m.Address(site.Module, operand.Target)
		return address
	}
	return m.cpu.addressFrom(operand.Base, operand.Index, operand.Displacement)
}
