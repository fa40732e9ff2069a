* A flag byte becomes switches, unless its byte is seen.
*+ SET FIRST-\w+ TO TRUE|SET FIRST TO TRUE
*+ 88  SECOND +VALUE 64 THRU 127
T        BEGIN ,
         OI    HIDDEN,FIRST
         XI    HIDDEN,X'03'
         OI    SEEN,SECOND
         TM    HIDDEN,FIRST+X'02'
         BNO   OUT
         NI    HIDDEN,255-FIRST
         TM    HIDDEN,FIRST+X'01'
         BNM   OUT
         KEEP  SEEN
OUT      LEAVE ,
HIDDEN   DC    X'00'
FIRST    EQU   X'80'
SEEN     DC    X'05'
SECOND   EQU   X'40'
         END
