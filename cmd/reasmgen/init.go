package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reasmgen/internal/site"
)

func newInitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "init [DIR]",
		Short:   "Write a commented site folder to start from",
		Example: "  reasmgen init payroll",
		Args:    cobra.MaximumNArgs(1),
	}
	force := cmd.Flags().Bool("force", false, "overwrite files that differ")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		folder := append(args, ".")[0]
		names, err := site.Init(folder, *force)
		if err == nil {
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s in %s.\nThere, put programs in src and macros in maclib, and run: reasmgen translate src\n",
				strings.Join(names, ", "), folder)
		}
		return err
	}
	return cmd
}
