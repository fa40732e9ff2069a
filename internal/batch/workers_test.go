package batch

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"

	"reasmgen/internal/profile"
	"reasmgen/internal/report"
)

func TestPanicFailsOnlyItsModule(t *testing.T) {
	after := &Module{Name: "A", Source: "A.asm"}
	after.advance(t.Context(), "the analysis", func(m *Module) {
		m.Files = []File{{Name: "half written"}}
		_ = m.SourceLines[1]
	})
	if after.Status() != report.Failed || after.Files != nil {
		t.Fatalf("got %+v", after)
	}
	if message := after.Log[0].Message; !strings.Contains(message, "index out of range") || !strings.Contains(message, "TestPanicFailsOnlyItsModule") {
		t.Errorf("the message is %q", message)
	}
}

func TestTasksWaitForThoseTheyList(t *testing.T) {
	r := run{Profile: &profile.Profile{Jobs: 4}}
	var mutex sync.Mutex
	var order []int
	err := r.inOrder(t.Context(), "", [][]int{{1, 2}, {2}, {3}, nil}, func(i int) error {
		mutex.Lock()
		defer mutex.Unlock()
		order = append(order, i)
		return nil
	})
	if err != nil || !slices.Equal(order, []int{3, 2, 1, 0}) {
		t.Errorf("got %v, %v", order, err)
	}
}

func TestFirstErrorStopsTheRest(t *testing.T) {
	r, full, started := run{Profile: &profile.Profile{Jobs: 1}}, errors.New("disk full"), 0
	err := r.inParallel(t.Context(), "", 5, func(int) error {
		started++
		return full
	})
	if !errors.Is(err, full) || started != 1 {
		t.Errorf("%d tasks started, and the error is %v", started, err)
	}
}
