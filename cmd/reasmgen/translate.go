package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"reasmgen/internal/batch"
	"reasmgen/internal/profile"
	"reasmgen/internal/progress"
	"reasmgen/internal/report"
)

func newTranslateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "translate PATH... --out DIR",
		Short: "Translate assembler sources, or folders of them",
		Long: `Translate assembler sources, or folders of them.

For each source NAME.* it writes NAME.cbl or NAME.pli, and NAME.log. For the run
it writes report.html, report.json, report.sarif and report.csv.

The exit status is 0 if every module is complete, 1 if any needs manual work or
failed, and 2 if the call itself is wrong or the output cannot be written.`,
		Example: `  reasmgen translate PAYROLL.asm --out cobol
  reasmgen translate src --maclib macros --out cobol --restructure
  reasmgen translate src --out pli --target pli --main PAYROLL --ebcdic MASTER`,
		Args: needPaths,
	}
	flags := cmd.Flags()
	out := flags.String("out", "", "write the translations and reports into this `DIR`")
	settings := addProfileFlags(cmd)
	force := flags.Bool("force", false, "overwrite output files that have been edited")
	dump := flags.String("dump", "", "print a `STAGE` of each module: "+strings.Join(batch.Stages, ", "))
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		p, err := settings()
		if err != nil {
			return err
		}
		override(flags, "out", &p.Out, *out)
		override(flags, "force", &p.Force, *force)
		override(flags, "dump", &p.Dump, *dump)
		return translate(cmd, paths, p)
	}
	return cmd
}

func translate(cmd *cobra.Command, paths []string, p *profile.Profile) error {
	if p.Out == "" {
		return errors.New("name the folder for the output with --out")
	}
	ctx, stop := untilInterrupted(cmd)
	defer stop()
	bar := progress.On(cmd.ErrOrStderr())
	outcome, err := batch.Write(ctx, paths, p, bar.Show)
	if bar.Clear(); err != nil && ctx.Err() != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), "Interrupted. Each file that was written is whole; the reports may be those of an earlier run.")
		return interrupted
	}
	if err != nil {
		return err
	}
	printDumps(cmd.OutOrStdout(), outcome)
	outcome.WriteSummary(cmd.ErrOrStderr(), p.Out, outcome.Kept)
	if outcome.Count(report.Complete) < len(outcome.Modules) || len(outcome.Kept) > 0 {
		return needsWork
	}
	return nil
}

func printDumps(w io.Writer, outcome *batch.Outcome) {
	for i, dump := range outcome.Dumps {
		if dump != "" && len(outcome.Dumps) > 1 {
			fmt.Fprintf(w, "==> %s <==\n", report.Printable(outcome.Modules[i].Name))
		}
		fmt.Fprint(w, dump)
	}
}
