      * NC, OC and XC. The condition code is 1 if any bit is left on.
       combine.
           MOVE 0 TO held
           PERFORM VARYING at-1 FROM 1 BY 1 UNTIL at-1 > length-1
               MOVE at-1 TO at-2
               PERFORM get-1
               MOVE octet TO first-octet
               PERFORM get-2
               IF pair-state (first-octet + 1, octet + 1) = 'N'
                   PERFORM combine-pair
               END-IF
               MOVE pair-result (first-octet + 1, octet + 1)
                   TO octet-character
               IF octet > 0 MOVE 1 TO held END-IF
               PERFORM put-1
           END-PERFORM
           MOVE held TO result-1.
       combine-pair.
           MOVE first-octet TO bits-1
           MOVE octet TO bits-2 low-half
           MOVE 128 TO weight
           PERFORM combine-bits
           MOVE combined TO octet
           MOVE octet-character
               TO pair-result (first-octet + 1, low-half + 1)
           MOVE 'Y' TO pair-state (first-octet + 1, low-half + 1)
           MOVE low-half TO octet.
