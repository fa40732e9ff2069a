title: pseudocode, for reading
default: true
extension: .txt
rules: [pseudo]
ebcdic: true # so that no conversion of text is shown
digits: 31
features: [loop_exits, procedure_exits, pointers, entries, short_circuit]
layout:
  left: 1
  right: 100
  indent: 4
  deepest: 60
  comment: {open: "-- "}
  literal: {quote: '"', hex_open: 'x"', hex_close: '"', join: "&"}
names:
  length: 63
  separator: "_"
  also: "@#$"
