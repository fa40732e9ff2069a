package ir

import "reasmgen/internal/asm"

// SharedBlock is data of a module that other modules reach by external names.
type SharedBlock struct {
	Lo, End int
	Names   []*asm.Symbol
}

// SharedBlocks finds the blocks of a module. Nothing says how far another module goes
// from a name, so a block is all the data up to the next save area, control block or instruction.
func SharedBlocks(module *asm.Module, m *Map) []SharedBlock {
	var blocks []SharedBlock
	for _, entry := range module.Entries {
		offset := entry.Value.Offset
		if !m.IsData(offset) {
			continue
		}
		if last := len(blocks) - 1; last >= 0 && offset < blocks[last].End {
			blocks[last].Names = append(blocks[last].Names, entry)
			continue
		}
		_, end := m.DataAround(offset, IsSaveArea)
		section := entry.Value.Section
		blocks = append(blocks, SharedBlock{offset, max(min(end, section.Start+section.Length), offset+1), []*asm.Symbol{entry}})
	}
	return blocks
}

// saveAreaSize is the size of a standard save area.
const saveAreaSize = 72

// IsSaveArea reports whether a statement looks like a save area, with or without its first word.
func IsSaveArea(s *asm.Statement) bool {
	words := len(s.Constants) > 0 && (s.Constants[0].Type == 'F' || s.Constants[0].Type == 'D')
	return words && (s.Length == saveAreaSize || s.Length == saveAreaSize-4)
}
