package machine

import (
	"fmt"

	"reasmgen/internal/asm"
)

// request is a service statement that is running.
type request struct {
	*Machine
	site *Site
}

var services = map[asm.ServiceName]func(request){
	asm.Open: request.openFile, asm.Close: request.closeFile,
	asm.Get: request.get, asm.Put: request.put, asm.Rewrite: request.rewrite, asm.Keyed: request.keyed,
	asm.Message: request.message, asm.Operator: request.operator, asm.Abend: request.abend, asm.Leave: request.leave,
	asm.Obtain: request.obtain, asm.Release: request.release,
	asm.Print: request.print, asm.Read: request.read, asm.Format: request.format, asm.Scan: request.scan,
}

func (m *Machine) serve(site *Site) {
	service, known := services[site.Statement.Request.Name]
	if !known {
		panic(refuse("only the translation can do what this statement asks"))
	}
	service(request{m, site})
}

func (r request) operand(n int) asm.Operand {
	if operands := r.site.Statement.Operands; n < len(operands) {
		return operands[n]
	}
	return asm.Operand{Kind: asm.Omitted}
}

func (r request) omitted(n int) bool   { return r.operand(n).Kind == asm.Omitted }
func (r request) address(n int) uint32 { return r.OperandAddress(r.site, r.operand(n)) }

func (r request) number(n int) int {
	switch operand := r.operand(n); operand.Kind {
	case asm.Register:
		return int(signed(get[uint32](&r.cpu, int(operand.Number))))
	case asm.Storage:
		return int(r.address(n))
	default:
		return int(operand.Number)
	}
}

func (r request) succeed() { r.SetRegister(15, 0) }

func (r request) message() {
	r.emit(r.Console, Record{Data: recode([]byte(r.site.Statement.Request.Text), &r.page.ToEBCDIC)})
	r.succeed()
}

func (r request) operator() {
	list := r.address(0)
	length := int(r.cpu.fetchNumber(list, 2)) - 4
	if length < 0 {
		panic(abend("SD23", "the WTO list gives a length below 4"))
	}
	r.emit(r.Console, r.recordAt(list+4, length))
	r.succeed()
}

func (r request) abend() {
	code := r.number(0) & 0xFFF
	panic(abend(fmt.Sprintf("U%04d", code), "ABEND %d", code))
}

func (r request) leave() {
	r.SetRegister(15, uint32(r.number(0)))
	r.cpu.next = exitAddress
}

// heap is the storage that a program has obtained.
type heap struct {
	start    uint32
	released map[int][]uint32 // by length
	isFree   map[uint32]bool
}

func doublewords(length int) int { return (length + 7) &^ 7 }

func (r request) obtain() {
	length, h := doublewords(r.number(0)), &r.heap
	if h.start == 0 {
		*h = heap{uint32(len(r.cpu.bytes)), map[int][]uint32{}, map[uint32]bool{}}
	}
	var address uint32
	if free := h.released[length]; len(free) > 0 {
		address, h.released[length] = free[len(free)-1], free[:len(free)-1]
		delete(h.isFree, address)
		r.Write(address, make([]byte, length))
	} else {
		if limit := min(maxStorage, int(r.cpu.addressMask)); length < 0 || len(r.cpu.bytes)+length > limit {
			panic(refuse("it asks for more than the machine's %d MB of storage", (limit+1)>>20))
		}
		address = r.cpu.extend(length)
	}
	r.SetRegister(1, address)
	r.succeed()
}

func (r request) release() {
	address, length, h := r.address(0), doublewords(r.number(1)), &r.heap
	if h.start == 0 || address < h.start || !r.cpu.holds(address, length) || h.isFree[address] {
		panic(abend("SA0A", "it frees storage that it does not hold"))
	}
	h.released[length], h.isFree[address] = append(h.released[length], address), true
	r.succeed()
}

func (r request) print() { r.emit(r.Console, r.recordAt(r.address(0), r.number(1))) }

// The file that XREAD reads.
const (
	cardsDD    = "XREAD"
	cardLength = 80
)

func (r request) read() {
	if r.cards == nil {
		r.cards = &openFile{records: splitLines(r.input(cardsDD), r.page)}
	}
	card, found := r.cards.next()
	if r.cpu.condition = bit(!found); found {
		area := r.cpu.modify(r.address(0), r.number(1))
		copy(area, padded(card, len(area)))
	}
}

func (r request) format() {
	text := fmt.Sprintf("%12d", r.number(0))
	copy(r.cpu.modify(r.address(1), len(text)), recode([]byte(text), &r.page.ToEBCDIC))
}

// scan is XDECI: blanks, a sign and one to nine digits. Anything else sets
// condition code 3 and leaves the register alone. R1 shows where it stopped.
func (r request) scan() {
	c, at := &r.cpu, r.address(1)
	here := func() byte { return r.page.ToHost[c.byteAt(at)] }
	for here() == ' ' {
		at++
	}
	minus := here() == '-'
	if minus || here() == '+' {
		at++
	}
	var value, digits int64
	for ; here() >= '0' && here() <= '9'; at++ {
		value, digits = value*10+int64(here()-'0'), digits+1
	}
	if minus {
		value = -value
	}
	c.condition = 3
	if digits >= 1 && digits <= 9 {
		loadAndTest[uint32](c, int(r.operand(0).Number), uint64(value))
	}
	r.SetRegister(1, at)
}
