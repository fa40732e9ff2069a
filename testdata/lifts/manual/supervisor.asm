*! not-translated
T        BEGIN ,
         SVC   99
         LPSW  0(R1)
         LEAVE ,
         END
