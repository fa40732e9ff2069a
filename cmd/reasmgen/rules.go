package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reasmgen/internal/site"
)

func newRulesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "rules --out DIR",
		Short:   "Write the embedded rules, ready to edit and pass to --rules",
		Example: "  reasmgen rules --out my-rules\n  reasmgen translate src --out cobol --rules my-rules",
		Args:    cobra.NoArgs,
	}
	out := cmd.Flags().String("out", "", "write the rules into this `DIR`")
	force := cmd.Flags().Bool("force", false, "overwrite files that differ")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if *out == "" {
			return errors.New("name the folder for the rules with --out")
		}
		count, err := site.ExportRules(*out, *force)
		if err == nil {
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %d files of rules to %s.\n", count, *out)
		}
		return err
	}
	return cmd
}
