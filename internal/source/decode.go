// Package source takes files as they come off a mainframe or a workstation.
package source

import (
	"os"

	"reasmgen/internal/codepage"
)

// ReadFile gives the text of a file in UTF-8.
func ReadFile(path string, _ *codepage.Page) (string, error) {
	data, err := os.ReadFile(path)
	return string(data), err
}
