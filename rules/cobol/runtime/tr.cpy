      * TR: the table's first byte stands for the code number-1.
       do-tr.
           PERFORM VARYING at-1 FROM 1 BY 1 UNTIL at-1 > length-1
               PERFORM get-1
               COMPUTE at-2 = octet - number-1 + 1
               PERFORM get-2
               PERFORM put-1
           END-PERFORM.
