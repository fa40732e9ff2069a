package profile

import "reasmgen/internal/asm"

// Key says how the records of the file are found, if it is a VSAM cluster.
func (f File) Key() asm.Key {
	return asm.Key{Relative: f.Relative, Offset: int(f.KeyOffset), Length: int(f.KeyLength)}
}
