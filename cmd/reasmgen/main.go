// Command reasmgen translates IBM System/370 assembler programs into COBOL or PL/I.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"
)

// version is set by the release build.
var version string

// exitStatus is the error of a command that has already said what it had to.
// Any other error means that the call was wrong, and gives status 2.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

const (
	needsWork   exitStatus = 1
	wrongCall   exitStatus = 2
	interrupted exitStatus = 130
)

func main() {
	tuneCollector()
	os.Exit(run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, in io.Reader, out, messages io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(in)
	root.SetOut(out)
	root.SetErr(messages)
	err := root.ExecuteContext(ctx)
	if status, ok := errors.AsType[exitStatus](err); ok || err == nil {
		return int(status)
	}
	fmt.Fprintln(messages, "reasmgen:", err)
	if errors.Is(err, context.Canceled) {
		return int(interrupted)
	}
	return int(wrongCall)
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "reasmgen",
		Short: "Translate IBM System/370 assembler programs into COBOL or PL/I",
		Long: `reasmgen translates IBM System/370 assembler (HLASM) application programs into
COBOL or PL/I. What it cannot translate it marks in the output and explains in
the LOG.`,
		Example:       "  reasmgen translate src --out cobol",
		Version:       buildName(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(newTranslateCommand())
	root.AddCommand(newLayoutCommand())
	root.AddCommand(newFlowCommand())
	root.AddCommand(newVerifyCommand())
	root.AddCommand(newStepCommand())
	root.AddCommand(newExplainCommand())
	root.AddCommand(newInitCommand())
	root.AddCommand(newRulesCommand())
	root.AddCommand(newManualCommand())
	return root
}

// tuneCollector trades memory for time, since nearly all that a module
// allocates dies with it. GOGC and GOMEMLIMIT still have the last word.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(850 << 20)
	}
}

// buildName is the release's version, else the one that Go derives from git.
func buildName() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" && info.Main.Version != "" {
		return info.Main.Version
	}
	return cmp.Or(version, "(devel)")
}

// untilInterrupted gives a context that ends at Ctrl-C, for a command that must
// tidy up. A second Ctrl-C ends the process at once.
func untilInterrupted(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
