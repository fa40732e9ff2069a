package assembler

import (
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

var (
	commentAction   = action{kind: asm.Comment, ownLabel: true}
	ignoredAction   = action{ownLabel: true}
	listingAction   = action{ownLabel: true, noOperands: true}
	callAction      = action{ownLabel: true, noOperands: true}
	unknownAction   = action{kind: asm.Unknown, storage: true, place: (*Assembler).placeUnknown}
	strangeAction   = action{kind: asm.Unknown, storage: true, prepare: (*Assembler).rejectOperation}
	abandonedAction = action{ownLabel: true}

	instructionAction = action{
		kind: asm.Instruction, storage: true,
		prepare: (*Assembler).prepareInstruction, place: (*Assembler).placeInstruction, generate: (*Assembler).generateInstruction,
	}
	bareInstructionAction = action{
		kind: asm.Instruction, storage: true, noOperands: true,
		place: (*Assembler).placeInstruction, generate: (*Assembler).generateInstruction,
	}
	dataAction = action{
		kind: asm.Data, storage: true,
		prepare: (*Assembler).prepareData, place: (*Assembler).placeData, generate: (*Assembler).generateData,
	}
	serviceAction = action{
		kind: asm.Service, storage: true,
		prepare: (*Assembler).prepareService, place: (*Assembler).placeService, generate: (*Assembler).generateService,
	}
	fileAction = action{
		kind: asm.Data, storage: true, place: (*Assembler).placeFile, generate: (*Assembler).generateFile,
	}
	channelAction = action{
		kind: asm.Data, storage: true,
		prepare: (*Assembler).prepareChannelWord, place: (*Assembler).placeData, generate: (*Assembler).generateData,
	}
	equateAction = action{
		kind: asm.Equate, prepare: (*Assembler).prepareEquate, generate: (*Assembler).checkEquate,
	}
	poolAction = action{
		storage: true, noOperands: true,
		prepare: (*Assembler).closePool, place: (*Assembler).placePool, generate: (*Assembler).generatePool,
	}
	literalAction  = action{kind: asm.Data, generate: (*Assembler).generateData}
	sectionAction  = action{ownLabel: true, noOperands: true, prepare: (*Assembler).openSection}
	startAction    = action{ownLabel: true, prepare: (*Assembler).openSection}
	counterAction  = action{ownLabel: true, noOperands: true, prepare: (*Assembler).openCounter}
	externalAction = action{ownLabel: true, prepare: (*Assembler).declareExternals}
)

// directives holds every operation for which card.IsDirective is true, but those that are ignored.
var directives = map[string]*action{
	"DC": &dataAction, "DS": &dataAction, "EQU": &equateAction, "LTORG": &poolAction,
	"CCW": &channelAction, "CCW0": &channelAction, "CCW1": &channelAction,
	"CSECT": &sectionAction, "RSECT": &sectionAction, "DSECT": &sectionAction, "COM": &sectionAction,
	"START": &startAction, "LOCTR": &counterAction, "EXTRN": &externalAction, "WXTRN": &externalAction,
	"EJECT": &listingAction, "REPRO": &listingAction,

	"ORG":   {storage: true, place: (*Assembler).placeOrigin},
	"CNOP":  {storage: true, place: (*Assembler).placePadding, generate: (*Assembler).generatePadding},
	"USING": {ownLabel: true, prepare: (*Assembler).mendOperands, generate: (*Assembler).use},
	"DROP":  {prepare: (*Assembler).tolerateLabel, generate: (*Assembler).drop},
	"PUSH":  {prepare: (*Assembler).tolerateLabel, generate: (*Assembler).push},
	"POP":   {prepare: (*Assembler).tolerateLabel, generate: (*Assembler).pop},
	"ENTRY": {ownLabel: true, prepare: (*Assembler).declareEntries, generate: (*Assembler).checkEntries},
	"ALIAS": {ownLabel: true, prepare: (*Assembler).declareAlias},
	"AMODE": {ownLabel: true, prepare: (*Assembler).setAddressingMode},
	"END":   {ownLabel: true, generate: (*Assembler).setStart},
	"CXD":   {kind: asm.Data, storage: true, noOperands: true, prepare: (*Assembler).rejectExternalDummy},
	"DXD":   {ownLabel: true, prepare: (*Assembler).rejectExternalDummy},
}

func actionOf(it *item) *action {
	s := it.source
	switch {
	case s.Kind == card.Comment:
		return &commentAction
	case s.Kind == card.Call:
		return &callAction
	case s.Kind == card.Failed:
		return &unknownAction
	case s.Service != nil:
		return &serviceAction
	case s.File != nil:
		return &fileAction
	}
	var found bool
	if it.mnemonic, found = isa.Lookup(s.Operation); found {
		if len(it.mnemonic.Format.Fields()) == 0 {
			return &bareInstructionAction
		}
		return &instructionAction
	}
	if directive := directives[s.Operation]; directive != nil {
		return directive
	}
	if card.IsDirective(s.Operation) {
		return &ignoredAction
	}
	return &strangeAction
}

// failed is what becomes of an action whose statement cannot be read.
func failed(original *action) *action {
	if original.kind == asm.Directive || original.kind == asm.Equate {
		return &ignoredAction
	}
	return &unknownAction
}

func (a *Assembler) rejectOperation(it *item) error {
	return faultf(diag.BadStatement, "%s is not an instruction", it.Operation)
}

func (a *Assembler) rejectExternalDummy(it *item) error {
	return faultf(diag.BadStatement, "%s is not supported: external dummy sections are laid out by the linker", it.Operation)
}

// tolerateLabel is for directives that may have no name. One that has is taken to name the location.
func (a *Assembler) tolerateLabel(it *item) error {
	if it.symbol != nil {
		a.needSection(it)
		a.tolerate(it, "%s takes no name; %s is taken to name this location", it.Operation, it.symbol.Name)
	}
	return nil
}
