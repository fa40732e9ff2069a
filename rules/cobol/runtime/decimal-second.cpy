       load-second.
           MOVE ZEROS TO second-number
           MOVE 0 TO place
           PERFORM VARYING at-2 FROM length-2 BY -1 UNTIL at-2 < 1
               PERFORM get-2
               PERFORM take-octet
           END-PERFORM.
