*! modified-code
T        BEGIN ,
         STH   R2,MOVE+2
MOVE     MVC   SHOWN,RAWREC
         LEAVE ,
         END
