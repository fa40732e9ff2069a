      * CLCL: the lengths are number-1 and number-2, and number-3 pads.
      * result-2 counts the bytes that were equal.
       do-clcl.
           MOVE 0 TO at-1 held octet
           PERFORM UNTIL held NOT = octet
               OR (at-1 >= number-1 AND at-1 >= number-2)
               ADD 1 TO at-1
               MOVE at-1 TO at-2
               MOVE number-3 TO octet
               IF at-1 <= number-1 PERFORM get-1 END-IF
               MOVE octet TO held
               MOVE number-3 TO octet
               IF at-2 <= number-2 PERFORM get-2 END-IF
           END-PERFORM
           MOVE 0 TO result-1
           IF held < octet MOVE 1 TO result-1 END-IF
           IF held > octet MOVE 2 TO result-1 END-IF
           IF held NOT = octet SUBTRACT 1 FROM at-1 END-IF
           MOVE at-1 TO result-2.
