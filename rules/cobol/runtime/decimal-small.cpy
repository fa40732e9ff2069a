      * The second operand of MP or DP, which has at most 15 digits.
       load-small.
           IF length-2 > 8 OR length-2 >= length-1
               MOVE 'S0C6' TO abend-code
               PERFORM end-run
           END-IF
           PERFORM load-first
           PERFORM load-second
           MOVE 0 TO small-number carried
           PERFORM VARYING place FROM 15 BY -1 UNTIL place < 1
               COMPUTE small-number =
                   small-number * 10 + second-digit (place)
           END-PERFORM.
