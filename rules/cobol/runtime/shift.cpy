      * Shifts a word by number-2 places. number-3 is 0 for left,
      * 1 for right, and 2 for right with the sign brought in.
       do-shift.
           MOVE number-1 TO bits-1
           IF bits-1 < 0 AND number-3 NOT = 2
               COMPUTE bits-1 = bits-1 + 4294967296
           END-IF
           MOVE number-2 TO held
           IF held > 32 MOVE 32 TO held END-IF
           COMPUTE weight = 2 ** held
           EVALUATE TRUE
               WHEN number-3 = 0
                   DIVIDE 4294967296 BY weight GIVING bits-2
                   DIVIDE bits-1 BY bits-2 GIVING combined
                   COMPUTE combined =
                       (bits-1 - combined * bits-2) * weight
               WHEN bits-1 < 0
                   COMPUTE combined = (bits-1 - weight + 1) / weight
               WHEN OTHER
                   DIVIDE bits-1 BY weight GIVING combined
           END-EVALUATE
           IF combined > 2147483647
               COMPUTE combined = combined - 4294967296
           END-IF
           MOVE combined TO result-1.
