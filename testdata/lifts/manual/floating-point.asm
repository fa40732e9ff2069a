*! not-translated
T        BEGIN ,
         LE    0,=E'1'
         LEAVE ,
         END
