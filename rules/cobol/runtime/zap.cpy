       do-zap.
           PERFORM load-second
           MOVE second-number TO first-number
           MOVE second-sign TO first-sign
           PERFORM store-result.
