package gen

import (
	"encoding/hex"
	"fmt"
	"strings"
	"testing"

	"reasmgen/internal/codepage"
	"reasmgen/internal/meta"
)

// routineCases are worked out from the Principles of Operation. Operands are in hexadecimal.
var routineCases = []struct {
	name          meta.RoutineName
	first, second string
	numbers       []int
	want, results string
}{
	{meta.MoveBytes, "c1c2c3", "f1f2f3", nil, "f1f2f3", ""},
	{meta.MoveNumerics, "c6c7c8", "f0f1f2", nil, "c0c1c2", ""},
	{meta.MoveZones, "c6c7c8", "f0f1d2", nil, "f6f7d8", ""},
	{meta.MoveOffset, "7788990c", "123456", nil, "0123456c", ""},
	{meta.MoveOffset, "990d", "123456", nil, "456d", ""},
	{meta.MoveInverse, "000000", "c1c2c3", nil, "c3c2c1", ""},
	{meta.Pack, "ffffffff", "f1f2f3f4c5", nil, "0012345c", ""},
	{meta.Pack, "ffff", "f1f2404fd5", nil, "0f5d", ""},
	{meta.Unpack, "000000000000", "12345d", nil, "f0f1f2f3f4d5", ""},
	{meta.Unpack, "0000", "1a3b5c", nil, "fbc5", ""},
	{meta.AndBytes, "f00f", "0ff0", nil, "0000", "0"},
	{meta.OrBytes, "8140", "1140", nil, "9140", "1"},
	{meta.XorBytes, "ff55", "0faa", nil, "f0ff", "1"},
	{meta.CompareBytes, "c1f1", "c181", nil, "c1f1", "2"},
	{meta.CompareBytes, "c140", "c181", nil, "c140", "1"},
	{meta.Translate, "f2f0f1", "c1c2c3", []int{0xf0}, "c3c1c2", ""},
	{meta.TranslateTest, "000201", "000008", []int{0}, "000201", "1 1 8"},
	{meta.TranslateTest, "000102", "000008", []int{0}, "000102", "2 2 8"},
	{meta.Edit, "4020206b2021204b202040c3d9", "0257426c", nil, "4040f26bf5f7f44bf2f6404040", "2 2"},
	{meta.Edit, "4020206b2021204b202040c3d9", "0000026d", nil, "404040404040f04bf2f640c3d9", "1 -1"},
	{meta.Edit, "5c202020222020", "123c00", nil, "5cf1f2f35c5c5c", "0 1"},
	{meta.ZeroAdd, "ffffff", "038b", nil, "00038d", "1"},
	{meta.ZeroAdd, "ff", "100d", nil, "0d", "3"},
	{meta.AddDecimal, "38460d", "0112345c", nil, "73885c", "2"},
	{meta.AddDecimal, "9999999999999999999999999999999c", "1f", nil, "0000000000000000000000000000000c", "3"},
	{meta.SubtractDecimal, "005d", "5d", nil, "000c", "0"},
	{meta.SubtractDecimal, "100c", "1c", nil, "099c", "2"},
	{meta.CompareDecimal, "1725356d", "072d", nil, "1725356d", "1"},
	{meta.CompareDecimal, "0d", "000c", nil, "0d", "0"},
	{meta.MultiplyDecimal, "000038460d", "321d", nil, "012345660c", ""},
	{meta.MultiplyDecimal, "000c", "5d", nil, "000d", ""},
	{meta.DivideDecimal, "012345678c", "321d", nil, "38460d018c", ""},
	{meta.ShiftDecimal, "0012345c", "", []int{2, 0}, "1234500c", "2"},
	{meta.ShiftDecimal, "0099950d", "", []int{-2, 5}, "0001000d", "1"},
	{meta.ShiftDecimal, "004d", "", []int{-1, 5}, "000c", "0"},
	{meta.ShiftDecimal, "123c", "", []int{1, 0}, "230c", "3"},
	{meta.TestDecimal, "1a23", "", nil, "1a23", "3"},
	{meta.CompareLong, "c1c240", "c1c2", []int{3, 2, 0x40}, "c1c240", "0 3"},
	{meta.CompareLong, "c1", "c1c2", []int{1, 2, 0x40}, "c1", "1 1"},
	{meta.AndWords, "", "", []int{-2, 0x7fffffff}, "", "2147483646"},
	{meta.OrWords, "", "", []int{-0x80000000, 5}, "", "-2147483643"},
	{meta.XorWords, "", "", []int{-1, 5}, "", "-6"},
	{meta.ShiftWord, "", "", []int{0x40000003, 1, 0}, "", "-2147483642"},
	{meta.ShiftWord, "", "", []int{-1, 28, 1}, "", "15"},
	{meta.ShiftWord, "", "", []int{-5, 1, 2}, "", "-3"},
	{meta.ShiftWord, "", "", []int{-5, 63, 2}, "", "-1"},
	{meta.ShiftWord, "", "", []int{-5, 32, 0}, "", "0"},
	{meta.ScanNumber, "404060f1f26b", "", []int{7}, "404060f1f26b", "1 -12 5"},
	{meta.ScanNumber, "40c1", "", []int{7}, "40c1", "3 7 1"},
}

// bytesOperand declares an operand from its mainframe bytes.
func (s *sketch) bytesOperand(digits string, asText bool) meta.Bytes {
	octets, _ := hex.DecodeString(digits)
	value := meta.Text{Bytes: octets, Raw: !asText}
	return meta.Bytes{Ref: s.static(fmt.Sprint("S", len(s.Storage)), characters(len(octets)), value), Text: asText}
}

// routinesSketch runs each case with raw operands, and with the first as text.
func routinesSketch() (s *sketch, results string) {
	s = newSketch("MAIN")
	outputs := []meta.Ref{s.static("CC", integer(4), nil), s.static("SECOND", integer(4), nil), s.static("THIRD", integer(4), nil)}
	var wanted []string
	for i := range 2 * len(routineCases) {
		c := routineCases[i/2]
		call := meta.Routine{Name: c.name, Results: outputs[:len(strings.Fields(c.results))]}
		for n, digits := range strings.Fields(c.first + " " + c.second) {
			call.Strings = append(call.Strings, s.bytesOperand(digits, n == 0 && i%2 == 1))
		}
		for _, n := range c.numbers {
			call.Numbers = append(call.Numbers, number(n))
		}
		s.do(call)
		for _, result := range call.Results {
			s.do(s.show(result))
		}
		if wanted = append(wanted, strings.Fields(c.results)...); c.first != "" {
			s.write(call.Strings[0].Ref)
		}
	}
	return s, strings.Join(wanted, " ")
}

func TestRoutinesDoWhatTheirInstructionsDo(t *testing.T) {
	t.Parallel()
	s, results := routinesSketch()
	j := compile(t, "gnucobol", s)
	j.expect(results)
	dumped := j.dumped()
	for _, c := range routineCases {
		if c.first == "" {
			continue
		}
		asRaw, asText := dumped[0][:len(c.want)/2], dumped[1][:len(c.want)/2]
		dumped = dumped[2:]
		for i, character := range asText {
			asText[i] = codepage.Default.ToEBCDIC[character]
		}
		if hex.EncodeToString(asRaw) != c.want || hex.EncodeToString(asText) != c.want {
			t.Errorf("%s %s,%s gave %x raw and %x as text, want %s", c.name, c.first, c.second, asRaw, asText, c.want)
		}
	}
}

func TestRoutinesOverlapAndAbend(t *testing.T) {
	t.Parallel()
	s := newSketch("MAIN")
	line := s.static("LINE", characters(6), textOf("AB----"))
	s.do(meta.Routine{Name: meta.MoveBytes, Strings: []meta.Bytes{{Ref: part(line, 3, 4), Text: true}, {Ref: part(line, 1, 4), Text: true}}},
		meta.Display{Text: line},
		meta.Routine{Name: meta.AddDecimal, Strings: []meta.Bytes{s.bytesOperand("1c", false), s.bytesOperand("40", false)}}, say("late"))
	console, messages, status := compile(t, "gnucobol", s).run()
	if console != "ABABAB" || !strings.Contains(messages, "S0C7") || status == 0 {
		t.Errorf("got %q, %q and status %d", console, messages, status)
	}
}
