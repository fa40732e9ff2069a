package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"reasmgen/internal/batch"
	"reasmgen/internal/diag"
	"reasmgen/internal/flowgraph"
	"reasmgen/internal/profile"
	"reasmgen/internal/report"
)

func newFlowCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "flow PATH...",
		Short: "Print control-flow graphs, a call graph or pseudocode",
		Long: `Print the control-flow graph of each module in Graphviz's DOT language. Its
boxes are basic blocks, with their source lines and what they do.

The exit status is 1 if a module could not be read, and 2 if the call is wrong.`,
		Example: `  reasmgen flow PAYROLL.asm | dot -Tsvg > payroll.svg
  reasmgen flow src --calls | dot -Tsvg > calls.svg
  reasmgen flow PAYROLL.asm --pseudocode`,
		Args: needPaths,
	}
	calls := cmd.Flags().Bool("calls", false, "print one graph of the calls between the modules")
	pseudocode := cmd.Flags().Bool("pseudocode", false, "print each module as structured pseudocode")
	cmd.MarkFlagsMutuallyExclusive("calls", "pseudocode")
	settings := addProfileFlags(cmd)
	for _, name := range []string{"target", "dialect", "ebcdic"} {
		cmd.Flags().Lookup(name).Hidden = true // they make no difference here
	}
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		p, err := settings()
		if err != nil {
			return err
		}
		p.Target, p.Dialect = flowgraph.Target, ""
		if *pseudocode && !cmd.Flags().Changed("restructure") {
			p.Override(func(options *profile.Options) { options.Restructure = true })
		}
		modules, err := batch.Collect(cmd.Context(), paths, p)
		if err != nil {
			return err
		}
		if *calls {
			err = printCalls(cmd.OutOrStdout(), modules)
		} else {
			err = printFlows(cmd.OutOrStdout(), modules, p, *pseudocode)
		}
		if err != nil {
			return err
		}
		return reportFailures(cmd.ErrOrStderr(), modules)
	}
	return cmd
}

func printCalls(w io.Writer, modules []*batch.Module) error {
	text, err := flowgraph.Calls(modules)
	if err == nil {
		_, err = w.Write(text)
	}
	return err
}

func printFlows(w io.Writer, modules []*batch.Module, p *profile.Profile, pseudocode bool) (err error) {
	for _, m := range modules {
		if len(m.Files) == 0 {
			continue
		}
		text := []byte(m.Files[0].Text + "\n")
		if !pseudocode {
			if text, err = flowgraph.Flow(m.Analysis.Program, p.For(m.Name).Naming.Rename); err != nil {
				return fmt.Errorf("%s: %w", m.Source, err)
			}
		}
		if _, err := w.Write(text); err != nil {
			return err
		}
	}
	return nil
}

// reportFailures prints the errors of the modules that failed.
func reportFailures(w io.Writer, modules []*batch.Module) (status error) {
	for _, m := range modules {
		for _, entry := range m.Log {
			if entry.Code.Severity == diag.Error {
				fmt.Fprintln(w, report.Printable(fmt.Sprintf("%s:%d: %s [%s]", entry.Place.File, entry.Place.Line, entry.Message, entry.Code.ID)))
				status = needsWork
			}
		}
	}
	return status
}
