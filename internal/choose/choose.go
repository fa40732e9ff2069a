// Package choose picks one of two values in an expression.
package choose

// If is yes when the condition holds, and no when it does not. Both are evaluated.
func If[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
