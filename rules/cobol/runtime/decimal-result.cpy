      * Stores first-number with its condition code: 3 if it overflows.
       store-result.
           EVALUATE TRUE
               WHEN first-number = ZEROS
                   MOVE 1 TO first-sign
                   MOVE 0 TO result-1
               WHEN first-number (2 * length-1:) NOT = ZEROS
                   MOVE 3 TO result-1
               WHEN first-sign < 0 MOVE 1 TO result-1
               WHEN OTHER MOVE 2 TO result-1
           END-EVALUATE
           PERFORM store-whole.
