       do-and.
           MOVE 2 TO least-on most-on
           PERFORM combine.
