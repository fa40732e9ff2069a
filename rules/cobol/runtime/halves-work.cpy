      * The halves of each byte, worked out when it is first met.
       01  FILLER.
           05  FILLER              OCCURS 256.
               10  halves-state    PIC X VALUE 'N'.
               10  high-half-of    PIC S9(4) BINARY.
               10  low-half-of     PIC S9(4) BINARY.
