* The system ignores a second OPEN and a second CLOSE.
*+ IF NOT RAW-open
T        BEGIN ,
         KEEP  FIRST
         OPEN  (RAW,(OUTPUT))
         KEEP  SECOND
         CLOSE (RAW)
         LEAVE ,
FIRST    DC    C'ONE'
SECOND   DC    C'TWO'
         END
