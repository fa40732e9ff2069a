package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reasmgen/internal/profile"
)

// addProfileFlags gives a command the flags that steer a translation. The
// function that it returns reads the profile and lays those flags over it.
func addProfileFlags(cmd *cobra.Command) func() (*profile.Profile, error) {
	var given profile.Profile
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&given.Target, "target", "cobol", "the `LANGUAGE` to write: cobol or pli")
	flags.StringVar(&given.Dialect, "dialect", "", "the `NAME` of the compiler to write for (default gnucobol for COBOL)")
	flags.StringArrayVar(&given.Maclib, "maclib", nil, "a `DIR` of macros and COPY members; may repeat")
	flags.StringVar(&given.Main, "main", "", "the `NAME` of the module that runs as a job step (else inferred)")
	flags.StringArrayVar(&given.EBCDIC, "ebcdic", nil, "this `DD` holds raw mainframe records, not lines of text; may repeat")
	flags.BoolVar(&given.Restructure, "restructure", false, "turn branches into IF, loops and selections")
	flags.BoolVar(&given.Exact, "exact", false, "make no assumption about the data")
	flags.IntVar((*int)(&given.Jobs), "jobs", 0, "work on `N` modules at a time (default one a processor)")
	path := flags.String("profile", "", "settings in a YAML `FILE` or a REASM.PRO (default "+profile.FileName+", if there)")
	flags.StringArrayVar(&given.Rules, "rules", nil, "a `PATH` of Prolog that overrides or adds rules and macro declarations; may repeat")
	flags.StringVar(&given.Ref, "ref", "", "the reference `FILE`")

	return func() (*profile.Profile, error) {
		if given.Jobs < 0 {
			return nil, errors.New("--jobs cannot be negative")
		}
		p, err := profile.Load(*path)
		if err != nil {
			return nil, err
		}
		override(flags, "target", &p.Target, given.Target)
		override(flags, "dialect", &p.Dialect, given.Dialect)
		override(flags, "maclib", &p.Maclib, given.Maclib)
		override(flags, "main", &p.Main, given.Main)
		override(flags, "ebcdic", &p.EBCDIC, given.EBCDIC)
		override(flags, "jobs", &p.Jobs, given.Jobs)
		override(flags, "rules", &p.Rules, given.Rules)
		override(flags, "ref", &p.Ref, given.Ref)
		p.Override(func(options *profile.Options) {
			override(flags, "restructure", &options.Restructure, given.Restructure)
			override(flags, "exact", &options.Exact, given.Exact)
		})
		return p, nil
	}
}

// override sets a setting if its flag was given.
func override[T any](flags *pflag.FlagSet, name string, setting *T, value T) {
	if flags.Changed(name) {
		*setting = value
	}
}

// needPaths accepts one or more arguments.
func needPaths(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return fmt.Errorf("name a source file or a folder; see %s --help", cmd.CommandPath())
	}
	return nil
}
