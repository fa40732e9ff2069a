package structured

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/macro/operand"
)

const maxGrouping = 32

// masks are the condition mnemonics. N before any of them is its opposite.
var masks = map[string]int{
	"O": 1, "H": 2, "P": 2, "GT": 2, "L": 4, "M": 4, "LT": 4, "E": 8, "Z": 8, "EQ": 8, "GE": 11, "LE": 13,
}

// test is an instruction, if any, and the condition codes for which it holds.
type test struct {
	instruction []string
	mask        int
}

// clause is a test or a group in parentheses, and what joins it to the next.
type clause struct {
	test
	group     condition
	connector string
}

type condition []clause

// conditionOf gives the words of a call's condition.
func conditionOf(operands operand.List) []string {
	if mask := operands.Take("CC"); mask != "" {
		return []string{mask}
	}
	return operands.Positional
}

func isConnector(word string) bool {
	return slices.Contains([]string{"AND", "OR", "ANDIF", "ORIF"}, strings.ToUpper(word))
}

func parseCondition(words []string, depth int) (condition, error) {
	if last := len(words) - 1; last > 0 && strings.EqualFold(words[last], "THEN") {
		words = words[:last]
	}
	if len(words) == 0 || depth > maxGrouping {
		return nil, errors.New("a condition is missing")
	}
	// The first word is never a connector: OR is also an instruction.
	end := 1 + slices.IndexFunc(words[1:], isConnector)
	if end == 0 {
		end = len(words)
	}
	first, err := parseClause(words[:end], depth)
	if err != nil || end == len(words) {
		return condition{first}, err
	}
	first.connector = strings.ToUpper(words[end])
	rest, err := parseCondition(words[end+1:], depth)
	return append(condition{first}, rest...), err
}

func parseClause(words []string, depth int) (clause, error) {
	if inside, grouped := operand.Inside(words[0]); grouped && len(words) == 1 {
		group, err := parseCondition(card.Split(inside), depth+1)
		return clause{group: group}, err
	}
	at := conditionIndex(words)
	t, err := newTest(slices.Delete(slices.Clone(words), at, at+1), words[at])
	return clause{test: t}, err
}

// conditionIndex finds the mnemonic in a test: before the last operand of a
// comparison, else at the end. Either order is taken where only one makes sense.
func conditionIndex(words []string) int {
	last := len(words) - 1
	if last < 3 {
		return last
	}
	middle, final := strings.ToUpper(words[last-1]), strings.ToUpper(words[last])
	_, inMiddle := mnemonicMask(middle)
	_, atEnd := maskOf(final)
	name := strings.ToUpper(words[0])
	compares := strings.HasPrefix(name, "C") && !strings.HasPrefix(name, "CS") && !strings.HasPrefix(name, "CDS")
	if _, named := mnemonicMask(final); !named && (strings.HasPrefix(name, "LT") || words[1] == words[last]) {
		atEnd = false // in LTR,6,P,6 the number is a register
	}
	if inMiddle && (!atEnd || isRelation(middle) || compares && !isRelation(final)) {
		return last - 1
	}
	return last
}

func isRelation(word string) bool {
	return slices.Contains([]string{"EQ", "NE", "LT", "LE", "GT", "GE"}, word)
}

func mnemonicMask(word string) (int, bool) {
	positive, negated := strings.CutPrefix(word, "N")
	mask, found := masks[positive]
	if negated {
		mask = always - mask
	}
	return mask, found
}

func maskOf(word string) (int, bool) {
	if mask, err := strconv.Atoi(word); err == nil {
		return mask, mask > 0 && mask < always
	}
	return mnemonicMask(word)
}

func newTest(instruction []string, mnemonic string) (test, error) {
	mask, found := maskOf(strings.ToUpper(mnemonic))
	if !found {
		return test{}, fmt.Errorf("%q is not a condition such as EQ, NZ or a mask of 1 to 14", mnemonic)
	}
	if len(instruction) > 0 && !card.IsSymbol(instruction[0]) {
		return test{}, fmt.Errorf("%q is not an instruction", instruction[0])
	}
	return test{instruction, mask}, nil
}

// unless branches to the label if the condition does not hold.
func (n *Nest) unless(words []string, label *string) error { return n.branchOn(words, false, label) }

func (n *Nest) branchOn(words []string, outcome bool, label *string) error {
	c, err := parseCondition(words, 0)
	if err == nil {
		n.decide(c, outcome, label)
	}
	return err
}

// decide branches to the label if the condition has that outcome, and else falls through.
//
// As in IBM's macros, a test before AND leaves when false and one before OR
// when true, so A,AND,B,OR,C is A and (B or C). ANDIF and ORIF close the group
// on their left: what left it as true, or false, goes on with the next test.
func (n *Nest) decide(c condition, outcome bool, label *string) {
	var past string
	local := map[bool]*string{true: new(string), false: new(string)}
	for i, each := range c {
		leavesOn := strings.HasPrefix(each.connector, "OR")
		if i == len(c)-1 {
			leavesOn = outcome
		}
		target := &past
		if closedLater(c[i+1:], leavesOn) {
			target = local[leavesOn]
		} else if leavesOn == outcome {
			target = label
		}
		n.decideClause(each, leavesOn, target)
		if strings.HasSuffix(each.connector, "IF") {
			n.place(local[!leavesOn])
		}
	}
	n.place(&past)
}

// closedLater reports whether a later connector catches the branches taken on this outcome.
func closedLater(rest condition, outcome bool) bool {
	return slices.ContainsFunc(rest, func(c clause) bool {
		return outcome && c.connector == "ANDIF" || !outcome && c.connector == "ORIF"
	})
}

func (n *Nest) decideClause(c clause, outcome bool, label *string) {
	if c.group != nil {
		n.decide(c.group, outcome, label)
		return
	}
	if len(c.instruction) > 0 {
		n.instruction(c.instruction[0], c.instruction[1:]...)
	}
	if outcome {
		n.branch(c.mask, label)
	} else {
		n.branch(always-c.mask, label)
	}
}
