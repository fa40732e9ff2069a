package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"reasmgen/internal/batch"
	"reasmgen/internal/jobstep"
	"reasmgen/internal/step"
)

func newStepCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "step PATH...",
		Short: "Walk the original, beside its translated lines",
		Long: `Walk the original on the built-in S/370 machine, beside its translated lines.
What the program writes is shown, and no file is changed. The commands come from
the terminal, standard input or a script:

` + step.Help() + `
At a terminal an empty line steps, and Ctrl-C pauses a run. A script stops at its
first mistake, with exit status 2.`,
		Example: `  reasmgen step PAYROLL.asm --dd HOURS=hours.txt
  reasmgen step src --main PAYROLL --dd HOURS=hours.txt --script commands.txt`,
		Args: needPaths,
	}
	var maxInstructions int64
	readInputs := addInputFlags(cmd, &maxInstructions)
	script := cmd.Flags().String("script", "", "read the commands from this `FILE`")
	settings := addProfileFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		console, err := stepConsole(cmd, *script)
		if err != nil {
			return err
		}
		inputs, err := readInputs()
		if err != nil {
			return err
		}
		p, err := settings()
		if err != nil {
			return err
		}
		modules, err := batch.Collect(cmd.Context(), paths, p)
		if err != nil {
			return err
		}
		job, err := jobstep.New(modules, p)
		if err != nil {
			return err
		}
		job.MaxInstructions = maxInstructions
		return step.Run(job, inputs, console)
	}
	return cmd
}

func stepConsole(cmd *cobra.Command, script string) (step.Console, error) {
	console := step.Console{In: cmd.InOrStdin(), Name: "standard input", Out: cmd.OutOrStdout()}
	console.Pauser = func() (context.Context, context.CancelFunc) { return context.WithCancel(cmd.Context()) }
	switch {
	case script != "":
		text, err := os.ReadFile(script)
		if err != nil {
			return console, fmt.Errorf("cannot read the script: %w", err)
		}
		console.In, console.Name = bytes.NewReader(text), script
	case isTerminal(console.In):
		console.Name = ""
		console.Pauser = func() (context.Context, context.CancelFunc) { return untilInterrupted(cmd) }
	}
	return console, nil
}

func isTerminal(in io.Reader) bool {
	file, isFile := in.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}
