# The reference file: what this site knows of its programs, kept apart from their
# source. Where an entry would settle a case, the LOG proposes it: paste it at the
# end of this file, and translate again.
#
# An entry is tied to a statement by a label, by a line, or by a number that
# stands in its remark as REF=17.
#
# - {module: PAYROLL, label: WK1, name: gross-pay, decimals: 2}
# - {module: PAYROLL, label: RATES, occurs: 12, size: 8}
# - {module: PAYROLL, line: 42, statement: SVC 13, suppress: true}
# - {number: 17, targets: [HOURLY, MONTHLY]}
# - {module: DATECHK, parameters: [the-date, answer]}
# - {module: PAYROLL, accept: outside-callee, reason: TAXCALC is COBOL}
version: 1
entries:
