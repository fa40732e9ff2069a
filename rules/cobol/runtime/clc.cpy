      * CLC: the condition code is 0 for equal, 1 for low, 2 for high.
       do-clc.
           MOVE 0 TO result-1
           PERFORM VARYING at-1 FROM 1 BY 1
               UNTIL at-1 > length-1 OR result-1 > 0
               MOVE at-1 TO at-2
               PERFORM get-1
               MOVE octet TO held
               PERFORM get-2
               IF held < octet MOVE 1 TO result-1 END-IF
               IF held > octet MOVE 2 TO result-1 END-IF
           END-PERFORM.
