       01  fill-byte               PIC S9(4) BINARY.
       01  this-digit              PIC S9(4) BINARY.
       01  significance            PIC X.
           88  significant         VALUE 'Y'.
       01  field-state             PIC X.
           88  field-is-zero       VALUE '0'.
       01  source-state            PIC X.
           88  digit-waiting       VALUE 'D'.
           88  plus-follows        VALUE '+'.
