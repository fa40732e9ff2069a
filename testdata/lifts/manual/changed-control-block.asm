*! modified-code
T        BEGIN ,
         MVC   RAW+82(2),=H'10'
         LEAVE ,
         END
