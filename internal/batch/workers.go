package batch

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"time"

	"reasmgen/internal/diag"
	"reasmgen/internal/report"
)

// inParallel does work for each index below count, and stops at the first error.
func (r *run) inParallel(ctx context.Context, phase string, count int, work func(i int) error) error {
	return r.inOrder(ctx, phase, make([][]int, count), work)
}

// inOrder is inParallel for tasks that each wait for the ones that they list.
// The lists must form no cycle.
func (r *run) inOrder(ctx context.Context, phase string, waitsFor [][]int, work func(i int) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	s := newSchedule(waitsFor)
	var workers sync.WaitGroup
	for range min(r.workers(), len(waitsFor)) {
		workers.Go(func() {
			for i := range s.ready {
				if ctx.Err() == nil {
					if err := work(i); err != nil {
						stop(err)
					}
				}
				s.finish(i, func(done int) {
					if r.progress != nil && ctx.Err() == nil {
						r.progress(phase, done, len(waitsFor))
					}
				})
			}
		})
	}
	workers.Wait()
	return context.Cause(ctx)
}

// schedule hands out each task once those that it waits for are finished.
type schedule struct {
	ready chan int // closed when every task is finished

	mutex     sync.Mutex
	waiting   []int   // for how many tasks
	followers [][]int // the tasks that wait for this one
	finished  int
}

func newSchedule(waitsFor [][]int) *schedule {
	count := len(waitsFor)
	s := &schedule{ready: make(chan int, count), waiting: make([]int, count), followers: make([][]int, count)}
	for i, earlier := range waitsFor {
		for _, j := range earlier {
			s.followers[j] = append(s.followers[j], i)
		}
		if s.waiting[i] = len(earlier); len(earlier) == 0 {
			s.ready <- i
		}
	}
	return s
}

func (s *schedule) finish(i int, tell func(done int)) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, follower := range s.followers[i] {
		if s.waiting[follower]--; s.waiting[follower] == 0 {
			s.ready <- follower
		}
	}
	if s.finished++; s.finished == len(s.waiting) {
		close(s.ready)
	}
	tell(s.finished)
}

// patience is how long one step may take for one module. The stages have limits
// of their own that come far sooner; this is for a fault in those.
const patience = 5 * time.Minute

// guarded gives the result of a step, or an error if it panics or does not end.
// The step may be left running, so it must change nothing that is used afterwards.
func guarded[T any](ctx context.Context, step func() T) (result T, err error) {
	results, panics := make(chan T, 1), make(chan error, 1)
	go func() {
		defer func() {
			if value := recover(); value != nil {
				panics <- fmt.Errorf("%v, in %s", value, panickingFunction())
			}
		}()
		results <- step()
	}()
	select {
	case result = <-results:
	case err = <-panics:
	case <-time.After(patience):
		err = fmt.Errorf("it took more than %v", patience)
	case <-ctx.Done():
		err = context.Cause(ctx)
	}
	return result, err
}

// advance takes a module that has not failed through a stage. If the stage
// breaks down, the module is as it was, with an error in its LOG.
func (m *Module) advance(ctx context.Context, stage string, step func(*Module)) {
	if m.Status() == report.Failed {
		return
	}
	trial := *m
	if _, err := guarded(ctx, func() bool { step(&trial); return true }); err != nil {
		m.fail(stage, err)
	} else {
		*m = trial
	}
}

func (m *Module) fail(stage string, cause error) {
	m.note(diag.InternalError.At(diag.Place{File: m.Source}, "%s stopped: %v", stage, cause))
}

// panickingFunction names the innermost function of ours beneath a deferred recovery.
func panickingFunction() string {
	const recoveryFrames = 3
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(recoveryFrames, callers)])
	for {
		frame, more := frames.Next()
		if strings.HasPrefix(frame.Function, "reasmgen/") || !more {
			return fmt.Sprintf("%s, line %d", frame.Function, frame.Line)
		}
	}
}
