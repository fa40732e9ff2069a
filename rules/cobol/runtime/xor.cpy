       do-xor.
           MOVE 1 TO least-on most-on
           PERFORM combine.
