* A GET outside any call shares an end-of-file routine that returns.
*+ PERFORM READ
*! unset-register
T        BEGIN ,
         CLI   NEVER,C'Y'
         BNE   OUT
         GET   IN,CARD
         BAL   R10,READ
OUT      LEAVE ,
READ     GET   IN,CARD
ENDED    BR    R10
NEVER    DC    C'N'
CARD     DS    CL8
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=GM,RECFM=F,LRECL=8,EODAD=ENDED
         END
