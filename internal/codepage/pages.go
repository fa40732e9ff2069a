package codepage

import (
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// currency is the Latin-1 byte that stands for the euro sign in the pages
// that have it in place of the currency sign.
const currency = 0xA4

// Default is code page 1047, that of z/OS.
var Default = fromCharmap("1047", charmap.CodePage1047)

var (
	page037 = fromCharmap("037", charmap.CodePage037)
	page273 = page037.with("273", map[byte]byte{
		0x43: '{', 0x4A: 'Ä', 0x4F: '!', 0x59: '~', 0x5A: 'Ü', 0x5F: '^', 0x63: '[', 0x6A: 'ö',
		0x7C: '§', 0xA1: 'ß', 0xB0: '¢', 0xB5: '@', 0xBA: '¬', 0xBB: '|', 0xC0: 'ä', 0xCC: '¦',
		0xD0: 'ü', 0xDC: '}', 0xE0: 'Ö', 0xEC: '\\', 0xFC: ']',
	})
	page500 = page037.with("500", map[byte]byte{
		0x4A: '[', 0x4F: '!', 0x5A: ']', 0x5F: '^', 0xB0: '¢', 0xBA: '¬', 0xBB: '|',
	})
	pages = []*Page{
		page037, page273, page500, Default,
		page037.with("1140", nil), page273.with("1141", nil), page500.with("1148", nil),
	}
)

func fromCharmap(name string, table *charmap.Charmap) *Page {
	page := Page{}
	for code := range page.ToHost {
		page.ToHost[code] = byte(table.DecodeByte(byte(code)))
	}
	return page.with(name, nil)
}

// with makes a page that differs from this one in the given codes.
func (p *Page) with(name string, changes map[byte]byte) *Page {
	page := &Page{Name: name, ToHost: p.ToHost}
	for code, host := range changes {
		page.ToHost[code] = host
	}
	for code, host := range page.ToHost {
		page.ToEBCDIC[host] = byte(code)
	}
	return page
}

// Lookup finds a page by its number, written as 37, 037, cp037 or IBM-037.
func Lookup(name string) (*Page, bool) {
	number := strings.ToUpper(name)
	for _, prefix := range []string{"IBM", "CP", "-"} {
		number = strings.TrimPrefix(number, prefix)
	}
	for _, page := range pages {
		if strings.TrimLeft(page.Name, "0") == strings.TrimLeft(number, "0") {
			return page, true
		}
	}
	return nil, false
}

// Names lists the pages that Lookup finds.
func Names() []string {
	names := make([]string, len(pages))
	for i, page := range pages {
		names[i] = page.Name
	}
	return names
}

func (p *Page) hasEuro() bool { return strings.HasPrefix(p.Name, "114") }

// Encode gives the EBCDIC code of a character, if the page has one.
func (p *Page) Encode(r rune) (byte, bool) {
	if r == '€' && p.hasEuro() {
		r = currency
	}
	if r < 0 || r > 0xFF {
		return 0, false
	}
	return p.ToEBCDIC[r], true
}

// Decode gives the character that an EBCDIC code stands for.
func (p *Page) Decode(code byte) rune {
	if p.ToHost[code] == currency && p.hasEuro() {
		return '€'
	}
	return rune(p.ToHost[code])
}
