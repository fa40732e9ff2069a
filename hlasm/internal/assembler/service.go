package assembler

import (
	"cmp"
	"fmt"
	"strings"

	"reasmgen/hlasm/internal/constant"
	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/isa"
)

const (
	serviceLength = 4
	serviceOpcode = 0x00FF // no instruction begins so
)

// The fields of a DCB that programs read.
const (
	fileLength         = 96
	recordFormatOffset = 36
	ddNameOffset       = 40
	ddNameLength       = 8
	recordLengthOffset = 82
	maxRecordLength    = 32767
)

func (a *Assembler) prepareService(it *item) error {
	for _, operand := range it.source.Service.Operands {
		a.collectLiterals(it, operand, false)
	}
	return nil
}

func (a *Assembler) placeService(it *item) error {
	it.describeLabel('I', serviceLength)
	return a.occupy(it, halfword, roundUp(cmp.Or(it.source.Service.Length, serviceLength), halfword))
}

func (a *Assembler) generateService(it *item) error {
	service := it.source.Service
	it.Request, it.Operands = &service.Request, make([]asm.Operand, len(service.Operands))
	for i, text := range service.Operands {
		if err := a.serviceOperand(it, text, &it.Operands[i]); err != nil {
			return err
		}
	}
	if code := a.storage(it.Location, it.Length); code != nil {
		clear(code)
		constant.PutInteger(code[:halfword], serviceOpcode)
	}
	return nil
}

func (a *Assembler) serviceOperand(it *item, text string, operand *asm.Operand) error {
	if text == "" {
		return nil
	}
	if text[0] == '(' && card.GroupEnd(text, 0) == len(text) {
		return a.operand(it, isa.Field{Kind: isa.Register}, text, operand)
	}
	if result, rest, err := expr.Prefix(text, a.scopeOf(it)); err == nil && rest == "" && result.Value.Section == nil {
		*operand = asm.Operand{Kind: asm.Immediate, Number: int64(result.Value.Offset), Symbols: result.Symbols}
		return nil
	}
	if err := a.address(it, isa.Field{Kind: isa.Indexed}, text, operand); err != nil {
		return err
	}
	if operand.Unbased && operand.Index == 0 {
		operand.Kind, operand.Unbased = asm.Relative, false
	}
	return nil
}

func (a *Assembler) placeFile(it *item) error {
	it.describeLabel('F', fullword)
	return a.occupy(it, fullword, fileLength)
}

func (a *Assembler) generateFile(it *item) error {
	file, err := a.describeFile(it, it.source.File)
	if err != nil {
		return err
	}
	name, err := expr.Characters(fmt.Sprintf("%-*s", ddNameLength, file.DD), 0, a.module.Page)
	if err != nil || len(name) > ddNameLength {
		return fmt.Errorf("%s is not a DD name of at most %d characters", file.DD, ddNameLength)
	}
	block := a.storage(it.Location, fileLength)
	it.File = file
	it.Constants = []asm.Constant{{Offset: it.Location.Offset, Length: fileLength, Count: 1, Type: 'X', Initialised: block != nil}}
	if block != nil {
		clear(block)
		block[recordFormatOffset] = recordFormatBits(file.RecordFormat)
		copy(block[ddNameOffset:], name)
		constant.PutInteger(block[recordLengthOffset:][:halfword], int64(file.RecordLength))
	}
	return nil
}

func (a *Assembler) describeFile(it *item, written *card.File) (file *asm.File, err error) {
	file = &asm.File{DD: written.DD, RecordFormat: written.RecordFormat, Locate: written.Locate, Keyed: written.Keyed}
	if file.DD == "" { // the module is manual, but its file needs a name all the same
		file.DD = "UNNAMED"
	}
	if written.RecordLength != "" {
		if file.RecordLength, err = a.bounded(it, written.RecordLength, "record length", 0, maxRecordLength); err != nil {
			return nil, err
		}
	}
	if written.AtEnd == "" {
		return file, nil
	}
	result, err := a.evaluate(it, written.AtEnd)
	switch {
	case err != nil:
		return nil, err
	case result.Value.In(asm.Control):
		file.AtEnd = result.Value
	case result.Value.Section != nil || result.Value.Offset > 1: // 0 and 1 say that the program sets it later
		return nil, fmt.Errorf("the end-of-data address %s is not in a control section", written.AtEnd)
	}
	return file, nil
}

// recordFormatBits is DCBRECFM.
func recordFormatBits(format string) byte {
	const letters = "FVUTBSAM"
	bits := [len(letters)]byte{0x80, 0x40, 0xC0, 0x20, 0x10, 0x08, 0x04, 0x02}
	var flags byte
	for _, letter := range format {
		if i := strings.IndexRune(letters, letter); i >= 0 {
			flags |= bits[i]
		}
	}
	return flags
}
