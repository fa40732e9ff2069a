      * N, O and X, on signed words.
       combine.
           MOVE number-1 TO bits-1
           MOVE number-2 TO bits-2
           IF bits-1 < 0 COMPUTE bits-1 = bits-1 + 4294967296 END-IF
           IF bits-2 < 0 COMPUTE bits-2 = bits-2 + 4294967296 END-IF
           MOVE 2147483648 TO weight
           IF bits-1 < 256 AND bits-2 < 256 MOVE 128 TO weight END-IF
           PERFORM combine-bits
           IF combined > 2147483647
               COMPUTE combined = combined - 4294967296
           END-IF
           MOVE combined TO result-1.
