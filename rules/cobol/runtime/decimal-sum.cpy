      * Adds second-number to first-number.
       add-second.
           PERFORM VARYING places FROM 32 BY -1 UNTIL places = 1
               OR first-digit (places) NOT = second-digit (places)
               CONTINUE
           END-PERFORM
           MOVE 1 TO held
           IF first-sign NOT = second-sign
               MOVE -1 TO held
               IF first-digit (places) < second-digit (places)
                   MOVE first-number TO spare-number
                   MOVE second-number TO first-number
                   MOVE spare-number TO second-number
                   MOVE second-sign TO first-sign
               END-IF
           END-IF
           MOVE 0 TO carried
           PERFORM VARYING place FROM 1 BY 1 UNTIL place > 32
               COMPUTE partial = 10 + carried + first-digit (place)
                   + held * second-digit (place)
               DIVIDE partial BY 10 GIVING carried
                   REMAINDER first-digit (place)
               SUBTRACT 1 FROM carried
           END-PERFORM.
