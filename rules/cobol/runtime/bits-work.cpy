      * A bit is on if so many of the two operands have it on.
       01  least-on                PIC S9(4) BINARY.
       01  most-on                 PIC S9(4) BINARY.
       01  bits-on                 PIC S9(4) BINARY.
       01  weight                  PIC S9(18) BINARY.
       01  bits-1                  PIC S9(18) BINARY.
       01  bits-2                  PIC S9(18) BINARY.
       01  combined                PIC S9(18) BINARY.
