package main

import (
	"github.com/spf13/cobra"

	"reasmgen/internal/batch"
	"reasmgen/internal/outline"
	"reasmgen/internal/profile"
	"reasmgen/internal/report"
)

func newLayoutCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "layout PATH...",
		Short: "Show each record as a tree of typed fields",
		Long: `Show each record of the COBOL translation as a tree: the offset, size, type and
picture of each field, its level-88 values, and the statement that gave the type.
A DSECT that nothing uses, and a COPY member, are shown as they are declared.

The exit status is 1 if a module could not be read, and 2 if the call is wrong.`,
		Example: `  reasmgen layout PAYROLL.asm --maclib maclib
  reasmgen layout maclib/EMPREC.cpy --json`,
		Args: needPaths,
	}
	asJSON := cmd.Flags().Bool("json", false, "print JSON")
	settings := addProfileFlags(cmd)
	for _, name := range []string{"target", "restructure"} {
		cmd.Flags().Lookup(name).Hidden = true // they make no difference here
	}
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		p, err := settings()
		if err != nil {
			return err
		}
		if standard := profile.Default(); p.Target != standard.Target {
			p.Target, p.Dialect = standard.Target, standard.Dialect
		}
		modules, err := batch.Layouts(cmd.Context(), paths, p)
		if err != nil {
			return err
		}
		shown, write := []outline.Module{}, outline.WriteText
		for _, m := range modules {
			if m.Status() != report.Failed {
				shown = append(shown, outline.Module{Name: m.Name, Source: m.Source, Records: m.Records})
			}
		}
		if *asJSON {
			write = outline.WriteJSON
		}
		if err := write(cmd.OutOrStdout(), shown); err != nil {
			return err
		}
		return reportFailures(cmd.ErrOrStderr(), modules)
	}
	return cmd
}
