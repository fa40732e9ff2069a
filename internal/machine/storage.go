package machine

// storage is one flat address space that starts at zero.
type storage struct {
	bytes     []byte
	writers   []int32 // for each byte, the number of the site that last wrote it
	writer    int32   // the number of the site that is running
	protected uint32  // stores below this address fail
	fenced    []span  // any access that begins in one of these fails
}

// maxStorage bounds what a program can obtain.
const maxStorage = 64 << 20

// extend adds zeroed storage on a doubleword boundary and returns its address.
func (s *storage) extend(length int) uint32 {
	address := len(s.bytes)
	length = (length + 7) &^ 7
	s.bytes = append(s.bytes, make([]byte, length)...)
	s.writers = append(s.writers, make([]int32, length)...)
	return uint32(address)
}

func (s *storage) holds(address uint32, length int) bool {
	return length >= 0 && int(address)+length <= len(s.bytes)
}

// fetch gives the storage itself, so a later store shows in it.
func (s *storage) fetch(address uint32, length int) []byte {
	if !s.holds(address, length) {
		panic(protectionException)
	}
	for _, fence := range s.fenced {
		if address-fence.address < uint32(fence.length) {
			panic(protectionException)
		}
	}
	return s.bytes[address : int(address)+length]
}

// modify is fetch for storage that the running site is about to change.
func (s *storage) modify(address uint32, length int) []byte {
	if address < s.protected {
		panic(protectionException)
	}
	field := s.fetch(address, length)
	for at := range field {
		s.writers[int(address)+at] = s.writer
	}
	return field
}

func (s *storage) fetchNumber(address uint32, size int) uint64 {
	var value uint64
	for _, b := range s.fetch(address, size) {
		value = value<<8 | uint64(b)
	}
	return value
}

func (s *storage) storeNumber(address uint32, size int, value uint64) {
	field := s.modify(address, size)
	for at := size - 1; at >= 0; at-- {
		field[at] = byte(value)
		value >>= 8
	}
}
