      * MVCIN: moves the bytes in reverse order.
       do-mvcin.
           PERFORM VARYING at-1 FROM 1 BY 1 UNTIL at-1 > length-1
               COMPUTE at-2 = length-1 + 1 - at-1
               PERFORM get-2
               PERFORM put-1
           END-PERFORM.
