       do-cp.
           PERFORM load-first
           PERFORM load-second
           MULTIPLY -1 BY second-sign
           PERFORM add-second
           EVALUATE TRUE
               WHEN first-number = ZEROS MOVE 0 TO result-1
               WHEN first-sign < 0 MOVE 1 TO result-1
               WHEN OTHER MOVE 2 TO result-1
           END-EVALUATE.
