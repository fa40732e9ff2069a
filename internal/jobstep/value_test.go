package jobstep

import (
	"fmt"
	"testing"

	"reasmgen/internal/codepage"
	"reasmgen/internal/meta"
)

var (
	money = meta.Type{Kind: meta.Packed, Size: 3, Scale: 2}
	zoned = meta.Type{Kind: meta.Zoned, Size: 3}
	half  = meta.Type{Kind: meta.Binary, Size: 2}
	octet = meta.Type{Kind: meta.Binary, Size: 1, Unsigned: true}
	text  = meta.Type{Kind: meta.Character, Size: 3}
)

func TestValuesGoInAndComeOut(t *testing.T) {
	for _, c := range []struct {
		meta.Type
		given, bytes, shown string
	}{
		{money, "-1.5", "00150D", "-1.50"}, {money, "999.99", "99999C", "999.99"},
		{money, "x'404040'", "404040", "X'404040' (not a valid number)"},
		{zoned, "12", "F0F1F2", "12"}, {zoned, "-12", "F0F1D2", "-12"}, {zoned, "X'40F1C2'", "40F1C2", "12"},
		{half, "-32768", "8000", "-32768"}, {octet, "255", "FF", "255"},
		{text, "'A b'", "C14082", "'A b'"}, {text, "A", "C14040", "'A  '"}, {text, "X'C12500'", "C12500", "X'C12500'"},
	} {
		data, err := Parse(c.Type, c.given, codepage.Default)
		if shown := Show(c.Type, data, codepage.Default); err != nil || fmt.Sprintf("%X", data) != c.bytes || shown != c.shown {
			t.Errorf("%s is %X and shows as %s (%v), want %s and %s", c.given, data, shown, err, c.bytes, c.shown)
		}
	}
}

func TestValuesThatDoNotFitAreRefused(t *testing.T) {
	for given, kind := range map[string]meta.Type{
		"1000": money, "0.001": money, "1e999999999": money, "32768": half, "-1": octet, "ABC": zoned, "ABCD": text, "€": text, "X'00'": text,
	} {
		if data, err := Parse(kind, given, codepage.Default); err == nil {
			t.Errorf("%s is taken as %X", given, data)
		}
	}
}
