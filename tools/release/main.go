// Command release builds the archives and the Debian packages of a release.
// Run it at the top of the checkout:
//
//	go run ./tools/release -version 1.0.0
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

type platform struct{ os, arch string }

var platforms = []platform{
	{"linux", "amd64"}, {"linux", "arm64"}, {"darwin", "amd64"}, {"darwin", "arm64"}, {"windows", "amd64"},
}

type release struct {
	version    string
	maintainer string
	checkout   string
	out        string
	buildFlags []string
}

func main() {
	r := release{checkout: ".", buildFlags: []string{"-trimpath"}}
	flag.StringVar(&r.version, "version", "", "the release's version, as in 1.0.0")
	flag.StringVar(&r.maintainer, "maintainer", "The reasmgen authors", "the Maintainer field of the Debian packages")
	flag.StringVar(&r.out, "out", "dist", "the folder for the results")
	flag.Parse()
	log.SetFlags(0)
	if err := r.build(platforms); err != nil {
		log.Fatal("release: ", err)
	}
	log.Print("The release is in ", r.out)
}

var versionForm = regexp.MustCompile(`^[0-9][0-9A-Za-z.+~]*$`)

func (r release) build(platforms []platform) (err error) {
	if !versionForm.MatchString(r.version) {
		return errors.New("give a version, as in -version 1.0.0")
	}
	work, err := os.MkdirTemp("", "reasmgen-release")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	common := filepath.Join(work, "common")
	if err := errors.Join(os.MkdirAll(r.out, 0o777), r.writeCommonFiles(common)); err != nil {
		return err
	}
	for _, p := range platforms {
		if err := r.buildFor(p, common, filepath.Join(work, p.os+p.arch)); err != nil {
			return fmt.Errorf("%s/%s: %w", p.os, p.arch, err)
		}
	}
	return r.writeChecksums()
}

func (r release) buildFor(p platform, common, work string) error {
	name := fmt.Sprintf("reasmgen_%s_%s_%s", r.version, p.os, p.arch)
	tree := filepath.Join(work, "archive")
	binary := filepath.Join(tree, name, "reasmgen")
	if p.os == "windows" {
		binary += ".exe"
	}
	if err := errors.Join(os.CopyFS(filepath.Dir(binary), os.DirFS(common)), r.compile(p, binary)); err != nil {
		return err
	}
	switch p.os {
	case "windows":
		return writeArchive(filepath.Join(r.out, name+".zip"), os.DirFS(tree), zipTo)
	case "linux":
		if err := r.writeDebianPackage(p, filepath.Dir(binary), filepath.Join(work, "debian")); err != nil {
			return err
		}
	}
	return writeArchive(filepath.Join(r.out, name+".tar.gz"), os.DirFS(tree), tarTo)
}

// compile builds a static binary. The zero platform is this machine's.
func (r release) compile(p platform, binary string) error {
	args := append([]string{"build", "-o", binary, "-ldflags", "-s -w -X main.version=" + r.version}, r.buildFlags...)
	command := exec.Command("go", append(args, "./cmd/reasmgen")...)
	command.Dir, command.Env = r.checkout, append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.os, "GOARCH="+p.arch)
	_, err := outputOf(command)
	return err
}

func (r release) writeChecksums() error {
	names, err := fs.Glob(os.DirFS(r.out), "reasmgen_"+r.version+"_*")
	if err != nil {
		return err
	}
	var sums strings.Builder
	for _, name := range names {
		content, err := os.ReadFile(filepath.Join(r.out, name))
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(content), name)
	}
	return writeFile(filepath.Join(r.out, "SHA256SUMS"), sums.String())
}

func outputOf(command *exec.Cmd) (string, error) {
	var messages strings.Builder
	command.Stderr = &messages
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w\n%s", command, err, &messages)
	}
	return string(out), nil
}

func writeFile(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o644)
}
