       do-sp.
           PERFORM load-first
           PERFORM load-second
           MULTIPLY -1 BY second-sign
           PERFORM add-second
           PERFORM store-result.
