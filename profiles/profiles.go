// Package profiles embeds the default profile, and what is known of each dialect.
package profiles

import (
	"embed"
	"io/fs"
)

//go:embed *
var folder embed.FS

// FS holds this folder's YAML files.
var FS fs.FS = folder
