package codepage

import "testing"

func TestTablesAreInverse(t *testing.T) {
	for _, page := range pages {
		for code := range 256 {
			if back, found := page.Encode(page.Decode(byte(code))); !found || back != byte(code) {
				t.Errorf("page %s: %02X comes back as %02X", page.Name, code, back)
			}
		}
	}
}

func TestVariantCharacters(t *testing.T) {
	for name, want := range map[string]string{
		"37":       "\xBA\x5A\x7C\x63\xC0",
		"cp273":    "\x63\x4F\xB5\x4A\x43",
		"IBM-500":  "\x4A\x4F\x7C\x63\xC0",
		"1047":     "\xAD\x5A\x7C\x63\xC0",
		"ibm01140": "\xBA\x5A\x7C\x63\xC0",
	} {
		page, found := Lookup(name)
		if !found {
			t.Fatalf("no page %s", name)
		}
		for i, r := range []rune("[!@Ä{") {
			if got, _ := page.Encode(r); got != want[i] {
				t.Errorf("page %s: %c is %02X, not %02X", name, r, got, want[i])
			}
		}
		if _, euro := page.Encode('€'); euro != (page.Name == "1140") {
			t.Errorf("page %s: has a euro sign: %v", name, euro)
		}
	}
	if _, found := Lookup("1252"); found {
		t.Error("1252 is not EBCDIC")
	}
}
