package main

import (
	"strings"
	"testing"
)

func TestFlow(t *testing.T) {
	const example, dates = checkout + "/testdata/example", checkout + "/testdata/cases/shop/date-routine"
	reasmgen(t, "flow", example).expect(t, 0, `digraph "SALESUM"`, "read SALES into SALEREC", "[label=<at end>]")
	reasmgen(t, "flow", dates, "--calls").expect(t, 0, "DATEDESK", "DATESERV", "0 -> 1;")
	reasmgen(t, "flow", dates+"/DATEDESK.asm", "--calls").expect(t, 0, "DATESERV", "style=dashed")
	reasmgen(t, "flow", example, "--pseudocode", "--restructure=false").expect(t, 0, "go to NEXTSALE")
	reasmgen(t, "flow", example, "--pseudocode", "--calls").expect(t, 2)

	structured := reasmgen(t, "flow", example, "--pseudocode")
	structured.expect(t, 0, "repeat until SALES_ended", "-- A REFUND COUNTS AGAINST")
	if strings.Contains(structured.out, "go to") {
		t.Errorf("a jump is left:\n%s", structured.out)
	}
}

func TestFlowOfAnEmptySourceFails(t *testing.T) {
	tree{"EMPTY.asm": ""}.enter(t)
	reasmgen(t, "flow", "EMPTY.asm").expect(t, 1, "EMPTY.asm", "empty-source")
}
