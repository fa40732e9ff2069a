      * Combines bits-1 and bits-2, from the bit of the given weight.
       combine-bits.
           MOVE 0 TO combined
           PERFORM UNTIL bits-1 = 0 AND bits-2 = 0
               MOVE 0 TO bits-on
               IF bits-1 >= weight
                   SUBTRACT weight FROM bits-1
                   ADD 1 TO bits-on
               END-IF
               IF bits-2 >= weight
                   SUBTRACT weight FROM bits-2
                   ADD 1 TO bits-on
               END-IF
               IF bits-on >= least-on AND bits-on <= most-on
                   ADD weight TO combined
               END-IF
               DIVIDE 2 INTO weight
           END-PERFORM.
