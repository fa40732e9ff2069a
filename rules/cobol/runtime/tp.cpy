      * TP: gives 1 for a bad sign, plus 2 for a bad digit.
       do-tp.
           MOVE 0 TO held
           PERFORM VARYING at-1 FROM 1 BY 1 UNTIL at-1 > length-1
               PERFORM get-1
               PERFORM split-octet
               IF high-half > 9 OR (low-half > 9 AND at-1 < length-1)
                   MOVE 2 TO held
               END-IF
           END-PERFORM
           IF low-half < 10 ADD 1 TO held END-IF
           MOVE held TO result-1.
