       do-or.
           MOVE 1 TO least-on
           MOVE 2 TO most-on
           PERFORM combine.
