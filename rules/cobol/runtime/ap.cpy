       do-ap.
           PERFORM load-first
           PERFORM load-second
           PERFORM add-second
           PERFORM store-result.
