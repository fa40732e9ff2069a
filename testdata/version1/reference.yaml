version: 1
entries:
- {number: 1, suppress: true, reason: no recovery is needed}
- module: KEPT
  line: 9
  statement: SVC 99
  text: {cobol: "DISPLAY 'FROM THE REFERENCE FILE'"}
- {module: KEPT, accept: reference-changed, reason: reviewed}
- {module: OTHER, label: A, insert: "B EQU A,2", name: total, type: packed, decimals: 2}
- {module: OTHER, label: C, occurs: 3, size: 2}
- {module: OTHER, label: D, entry: D, parameters: [date], restructure: true, through: 40}
- {module: OTHER, label: E, record_length: 80}
- {module: OTHER, line: 7, operand: 1, is: table}
- {module: OTHER, line: 8, targets: [F, G]}
- {module: OTHER, line: 9, replace: " LA 3,A"}
- {module: OTHER, line: 10, text: {pli: "{A} = {R2};"}, reads: [R2], sets: [A]}
