       split-octet.
           IF halves-state (octet + 1) = 'N'
               DIVIDE octet BY 16 GIVING high-half-of (octet + 1)
                   REMAINDER low-half-of (octet + 1)
               MOVE 'Y' TO halves-state (octet + 1)
           END-IF
           MOVE high-half-of (octet + 1) TO high-half
           MOVE low-half-of (octet + 1) TO low-half.
       join-octet.
           COMPUTE octet = high-half * 16 + low-half.
