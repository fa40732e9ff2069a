package main

import (
	"errors"
	"time"

	"github.com/spf13/cobra"

	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
	"reasmgen/internal/verify"
)

// differ is the exit status of a verification that found a difference.
const differ exitStatus = 1

func newVerifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify PATH... --main NAME --dd NAME=FILE...",
		Short: "Run the original and its translation on the same inputs, and compare",
		Long: `Run the original on a built-in S/370 machine and its translation through the real
compiler, on the same inputs, and compare console, files, return code and abend.
It works on copies: no file of yours is changed.

The exit status is 0 if they agree, 1 if they differ, and 2 if they could not be
compared.`,
		Example: `  reasmgen verify PAYROLL.asm --main PAYROLL --dd HOURS=hours.txt
  reasmgen verify src --main PAYROLL --dd HOURS=hours.txt --generate 200
  reasmgen verify src --main PAYROLL --dd HOURS=hours.txt --cobol tidied
  reasmgen verify DATECHK.asm --entry DATECHK`,
		Args: needPaths,
	}
	var request verify.Request
	flags := cmd.Flags()
	inputs := addInputFlags(cmd, &request.MaxInstructions)
	flags.DurationVar(&request.Timeout, "timeout", time.Minute, "give up on a run after this `TIME`")
	flags.IntVar(&request.Generate, "generate", 0, "also compare on `N` generated inputs")
	flags.Uint64Var(&request.Seed, "seed", 1, "the `NUMBER` that generated inputs follow from")
	flags.StringVar(&request.Save, "save", "differences", "the `DIR` for generated inputs that show a difference")
	flags.StringVar(&request.Entry, "entry", "", "verify the subprogram of this `NAME`, on generated parameters")
	flags.StringVar(&request.Edited, "cobol", "", "verify the translations in this `DIR`, which may have been edited")
	settings := addProfileFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) (err error) {
		if request.Generate < 0 || request.Timeout <= 0 {
			return errors.New("--generate cannot be negative, and --timeout must be positive")
		}
		request.Paths = paths
		if request.Profile, err = settings(); err != nil {
			return err
		}
		if request.Inputs, err = inputs(); err != nil {
			return err
		}
		ctx, stop := untilInterrupted(cmd)
		defer stop()
		agree, err := verify.Run(ctx, request, cmd.OutOrStdout())
		if err == nil && !agree {
			return differ
		}
		return err
	}
	return cmd
}

// addInputFlags gives a command the flags that say what a run is given. The function that it returns reads the files.
func addInputFlags(cmd *cobra.Command, maxInstructions *int64) func() (jobstep.Inputs, error) {
	flags := cmd.Flags()
	dds := flags.StringArray("dd", nil, "an input, as `NAME=FILE`; may repeat")
	parm := flags.String("parm", "", "the `TEXT` of the PARM")
	flags.Int64Var(maxInstructions, "max-instructions", machine.DefaultMaxInstructions, "give up on the original after `N` instructions")
	return func() (jobstep.Inputs, error) {
		if *maxInstructions <= 0 {
			return jobstep.Inputs{}, errors.New("--max-instructions must be positive")
		}
		return jobstep.ReadInputs(*dds, *parm)
	}
}
