// Package rules embeds the Prolog that prints each target language and declares
// the system macros.
package rules

import (
	"embed"
	"io/fs"
)

//go:embed *
var folder embed.FS

// FS holds this folder. The rules are its *.pl files, at any depth.
var FS fs.FS = folder
