      * SRP: shifts left by number-1, or right and rounds by number-2.
       do-srp.
           PERFORM load-first
           IF number-2 > 9 PERFORM data-exception END-IF
           MOVE ZEROS TO first-number
           IF number-1 >= 0
               MOVE second-number (1:32)
                   TO first-number (number-1 + 1:32)
           ELSE
               COMPUTE places = 0 - number-1
               MOVE second-number (places + 1:32) TO first-number (1:32)
               COMPUTE carried = (second-digit (places) + number-2) / 10
               PERFORM VARYING place FROM 1 BY 1 UNTIL carried = 0
                   ADD carried first-digit (place) GIVING partial
                   DIVIDE partial BY 10 GIVING carried
                       REMAINDER first-digit (place)
               END-PERFORM
           END-IF
           PERFORM store-result.
