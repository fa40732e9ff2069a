version: 1
entries:
- number: 1
  suppress: true
  reason: the run-time system reports an abend
- module: ORDERS
  line: 9
  statement: L 3,16
  replace: " LA 3,JOBNAME"
- number: 2
  text:
    cobol: MOVE 'NIGHTLY' TO {JOBNAME}
    pli: "{JOBNAME} = 'NIGHTLY';"
  sets: [JOBNAME]
- module: ORDERS
  accept: reference-changed
  reason: agreed with operations
- module: ORDERS
  label: BUF
  insert: |2
             ORG   BUF
    REGION   DS    CL1
    ORDERED  DS    ZL3
    PRICE    DS    ZL5
    DAY      DS    CL6
             ORG
- {module: ORDERS, label: INFILE, record_length: 15}
- {module: ORDERS, label: REGIONS, occurs: 3, size: 2}
- {module: ORDERS, label: WK1, name: order-value, decimals: 2}
- {module: ORDERS, label: PRICE, decimals: 2}
- {module: ORDERS, label: TOTAL, decimals: 2}
- {module: ORDERS, label: LASTDATE, type: zoned}
- {module: ORDERS, label: COUNT, restructure: true}
- {module: ORDERS, label: NEXT, restructure: true, through: 21}
- {number: 3, operand: 1, is: string}
- {module: TEXTS, parameters: [the-line, job, exit-address, last-date]}
- {module: TEXTS, label: STARS, entry: STARS, parameters: [starred]}
- {number: 4, is: table}
- {number: 5, is: pointer}
- {number: 6, targets: [FINISH]}
