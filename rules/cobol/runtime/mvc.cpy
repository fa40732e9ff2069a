      * MVC: a byte at a time, so that an overlap repeats.
       do-mvc.
           PERFORM VARYING at-1 FROM 1 BY 1 UNTIL at-1 > length-1
               MOVE at-1 TO at-2
               PERFORM get-2
               PERFORM put-1
           END-PERFORM.
