//go:build linux

// Command bench builds a library from the cases, translates it, and prints the
// figures that docs/performance.md gives. Run it at the top of the checkout, on
// an idle machine:
//
//	go run ./tools/bench
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"reasmgen/internal/cases"
)

type bench struct {
	work, binary                string
	cases                       []cases.Case
	lines, moduleLines, records int
}

func main() {
	var b bench
	flag.IntVar(&b.lines, "lines", 1_000_000, "source lines in the library")
	flag.IntVar(&b.moduleLines, "module-lines", 50_000, "source lines in the long module")
	flag.IntVar(&b.records, "records", 1_000_000, "records for the generated programs")
	only := flag.String("only", "library,compiler,start,module,programs", "the measurements to make")
	flag.StringVar(&b.work, "keep", "", "work in this new `folder`, and leave it")
	flag.Parse()
	log.SetFlags(0)
	if err := b.run(strings.Split(*only, ",")); err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) run(names []string) (err error) {
	if b.work == "" {
		b.work, err = os.MkdirTemp("", "reasmgen-bench")
		defer func() { err = errors.Join(err, os.RemoveAll(b.work)) }()
	} else {
		err = os.Mkdir(b.work, 0o777)
	}
	if err != nil {
		return err
	}
	if b.cases, err = cases.Find("testdata/example", "testdata/cases"); err != nil {
		return err
	}
	b.binary = filepath.Join(b.work, "reasmgen")
	if _, err := measure(exec.Command("go", "build", "-o", b.binary, "./cmd/reasmgen"), 0); err != nil {
		return err
	}
	measurements := map[string]func() error{
		"library": b.library, "compiler": b.againstCompiler, "start": b.coldStart, "module": b.longModule, "programs": b.programs,
	}
	for _, name := range names {
		if measurements[name] == nil {
			return fmt.Errorf("no measurement is called %q", name)
		}
		if err := measurements[name](); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// cost is what one command took.
type cost struct {
	time, cpu time.Duration
	peak      int64 // KiB
}

func (c cost) String() string { return fmt.Sprintf("%s, %d MiB", c.times(), c.peak>>10) }

func (c cost) times() string {
	return fmt.Sprintf("%.3f s (%.3f s of CPU)", c.time.Seconds(), c.cpu.Seconds())
}

func (c cost) over(other cost) float64 { return c.time.Seconds() / other.time.Seconds() }

// measure runs a command, which may end with a status up to highest.
func measure(command *exec.Cmd, highest int) (cost, error) {
	var messages strings.Builder
	command.Stderr = &messages
	start := time.Now()
	err := command.Run()
	if state := command.ProcessState; state == nil || !state.Exited() || state.ExitCode() > highest {
		return cost{}, fmt.Errorf("%s: %w\n%.2000s", command.Path, err, &messages)
	}
	usage, _ := command.ProcessState.SysUsage().(*syscall.Rusage)
	return cost{time.Since(start), time.Duration(usage.Utime.Nano() + usage.Stime.Nano()), usage.Maxrss}, nil
}

func median(runs int, run func() (cost, error)) (cost, error) {
	costs := make([]cost, runs)
	for i := range costs {
		var err error
		if costs[i], err = run(); err != nil {
			return cost{}, err
		}
	}
	slices.SortFunc(costs, func(a, b cost) int { return int(a.time - b.time) })
	return costs[runs/2], nil
}

func (b *bench) out() string { return filepath.Join(b.work, "out") }

// translate runs reasmgen on so many processors, into an empty folder.
func (b *bench) translate(processors int, args ...string) (cost, error) {
	if err := os.RemoveAll(b.out()); err != nil {
		return cost{}, err
	}
	command := exec.Command(b.binary, append([]string{"translate", "--out", b.out()}, args...)...)
	command.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", processors))
	return measure(command, 1)
}
