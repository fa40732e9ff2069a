version: 1
target: cobol
dialect: gnucobol
out: out
force: false
dump: ""
jobs: 1
maclib: [maclib]
rules: [site.pl]
ref: reference.yaml
main: KEPT
code_page: 037
ebcdic: [MASTER]
files:
  SALES: {format: text, recfm: FB, lrecl: 80}
restructure: true
restructure_only: [FIND, 120-180]
exact: false
checks: false
substring_limit: 2
decimal_comma: false
comments: keep
naming:
  rename: {WK1: gross-pay}
modules:
  OTHER: {exact: true}
verify:
  compile: [cobc, -x, -std=ibm, -fsign=EBCDIC, -I, "{out}", -o, "{program}", "{sources}"]
  run: ["{program}", "{parm}"]
