      * The result for each pair of bytes, from when it is first met.
       01  first-octet             PIC S9(4) BINARY.
       01  FILLER.
           05  FILLER              OCCURS 256.
               10  FILLER          OCCURS 256.
                   15  pair-state  PIC X VALUE 'N'.
                   15  pair-result PIC X.
