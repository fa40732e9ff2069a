package verify

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
)

// Program is a compiled translation.
type Program struct {
	Command []string // {parm} stands for the PARM
	Scratch string   // a folder to run in
}

// Outcome is what a run of a translation did.
type Outcome struct {
	Console  []byte
	Messages string // standard error
	Files    map[string][]byte
	Status   int  // the exit status; -1 if it was killed
	TimedOut bool // it was killed for taking too long
}

// The files of a run that are no DD's.
const (
	consoleFile  = "console"
	messagesFile = "messages"
)

// Run starts the program on copies of the inputs. The original's finished run
// tells it which files to expect, and how much output means a runaway.
func (p Program) Run(ctx context.Context, original *machine.Machine, inputs jobstep.Inputs, timeout time.Duration) (*Outcome, error) {
	folder, err := os.MkdirTemp(p.Scratch, "run-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }() // the scratch folder's owner removes what is left
	var parm []string
	if inputs.Parm != "" {
		parm = []string{inputs.Parm}
	}
	limited, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	words := expand(p.Command, strings.NewReplacer(), "{parm}", parm...)
	command := exec.CommandContext(limited, words[0], words[1:]...)
	command.Dir, command.Env = folder, os.Environ()

	paths := map[string]string{}
	for n, dd := range sortedKeys(original.Formats()) {
		paths[dd] = filepath.Join(folder, fmt.Sprintf("file%d", n))
		command.Env = append(command.Env, "DD_"+dd+"="+paths[dd])
		if data, given := inputs.Files[dd]; given {
			if err := os.WriteFile(paths[dd], data, 0o600); err != nil {
				return nil, err
			}
		}
	}
	go stopRunaway(limited, cancel, folder, allowance(original, inputs))
	if err := runInto(command, folder); err != nil || ctx.Err() != nil {
		return nil, errors.Join(context.Cause(ctx), err)
	}
	outcome := &Outcome{Status: command.ProcessState.ExitCode(), TimedOut: errors.Is(limited.Err(), context.DeadlineExceeded)}
	return outcome, outcome.collect(folder, paths)
}

// runInto runs a command with its two streams going to files. It fails only if the command did not start.
func runInto(command *exec.Cmd, folder string) error {
	console, err := os.Create(filepath.Join(folder, consoleFile))
	if err != nil {
		return err
	}
	messages, err := os.Create(filepath.Join(folder, messagesFile))
	if err != nil {
		return errors.Join(err, console.Close())
	}
	command.Stdout, command.Stderr = console, messages
	if err = command.Run(); command.ProcessState != nil {
		err = nil
	} else {
		err = fmt.Errorf("cannot start the translation: %w", err)
	}
	return errors.Join(err, console.Close(), messages.Close())
}

func allowance(original *machine.Machine, inputs jobstep.Inputs) int64 {
	size := int64(16 << 20)
	for _, data := range inputs.Files {
		size += int64(len(data))
	}
	for _, output := range append(slices.Collect(maps.Values(original.Files)), original.Console) {
		for _, record := range output.Records {
			size += 2 * int64(len(record.Data)+1)
		}
	}
	return size
}

// stopRunaway ends a run that writes far more than the original did, before it fills the disk.
func stopRunaway(ctx context.Context, stop context.CancelFunc, folder string, allowance int64) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
		}
		entries, _ := os.ReadDir(folder) // the folder goes when the run ends
		var size int64
		for _, entry := range entries {
			if info, err := entry.Info(); err == nil {
				size += info.Size()
			}
		}
		if size > allowance {
			stop()
		}
	}
}

func (o *Outcome) collect(folder string, paths map[string]string) error {
	o.Files = map[string][]byte{}
	for dd, path := range paths {
		data, err := os.ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return err
		}
		o.Files[dd] = data
	}
	messages, err := os.ReadFile(filepath.Join(folder, messagesFile))
	if o.Messages = string(messages); err == nil {
		o.Console, err = os.ReadFile(filepath.Join(folder, consoleFile))
	}
	return err
}
