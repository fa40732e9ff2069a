      * COMMISSION STATEMENT. ORDERS COME SORTED BY AGENT. NO COMMISSION
      * IS PAID TO AN AGENT WHO HAS HAD AN ORDER CANCELLED.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. VERTRET.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ORDERS ASSIGN TO ORDERS ORGANIZATION LINE SEQUENTIAL.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  ORDERS.
       01  ORDERS-record           PIC X(22).
       FD  LIST.
       01  LIST-record             PIC X(45).
       WORKING-STORAGE SECTION.
       01  ORDER-field.
           05  OAGENT              PIC X(4).
           05  OKIND               PIC X.
           05  OTOWN               PIC X(10).
           05  OVALUE              PIC S9(7).
       01  AGENT                   PIC X(4) VALUE SPACES.
       01  VALUE-field             PIC S9(7) COMP-3.
       01  VALUE-scaled REDEFINES VALUE-field PIC S9(5)V99 COMP-3.
       01  TURNOVER                PIC S9(7) COMP-3 VALUE 0.
       01  TURNOVER-scaled REDEFINES TURNOVER PIC S9(5)V99 COMP-3.
       01  WORK                    PIC S9(11) COMP-3.
       01  WORK-0 REDEFINES WORK   PIC S9(7) COMP-3.
       01  WORK-0-scaled REDEFINES WORK PIC S9(5)V99 COMP-3.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X(17).
           05  PBUF-17             PIC BZZZZ9.99-.
           05  FILLER              PIC X(4).
           05  PBUF-31             PIC BZZZZ9.99-.
           05  FILLER              PIC X(4).
       01  VT090-flag.
           05  VT090-switch        PIC X VALUE 'N'.
               88  VT090-taken     VALUE 'Y'.
       01  VT210-flag.
           05  VT210-switch        PIC X VALUE 'N'.
               88  VT210-taken     VALUE 'Y'.
       01  ORDERS-state            PIC X VALUE 'N'.
           88  ORDERS-ended        VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT ORDERS OUTPUT LIST
           PERFORM UNTIL ORDERS-ended
               READ ORDERS INTO ORDER-field
                   AT END SET ORDERS-ended TO TRUE
                   NOT AT END PERFORM VT080
               END-READ
           END-PERFORM
           PERFORM VT200
           CLOSE ORDERS LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VT080.
           IF NOT VT090-taken
               SET VT090-taken TO TRUE
               MOVE '1COMMISSION BY AGENT' TO PBUF (1:20)
               PERFORM PRINT
      *        NO TOTAL BEFORE THE FIRST AGENT
               PERFORM VT100
           ELSE
               IF OAGENT NOT = AGENT
                   PERFORM VT200
                   PERFORM VT100
               END-IF
           END-IF
           MOVE OVALUE TO VALUE-field
           MOVE OTOWN TO PBUF (7:10)
           MOVE VALUE-scaled TO PBUF-17
           IF OKIND = 'C'
      *        BAR THE COMMISSION
               SET VT210-taken TO TRUE
               MOVE 'CANCELLED' TO PBUF (29:9)
               SUBTRACT VALUE-field FROM TURNOVER
           ELSE
               ADD VALUE-field TO TURNOVER
           END-IF
           PERFORM PRINT.
       VT100.
           MOVE OAGENT TO AGENT
           MOVE 0 TO TURNOVER
           MOVE AGENT TO PBUF (2:4).
      * TOTAL FOR ONE AGENT
       VT200.
           MOVE 'TURNOVER' TO PBUF (7:8)
           MOVE TURNOVER-scaled TO PBUF-17
           IF NOT VT210-taken
               MOVE TURNOVER TO WORK
      *        FIVE PER CENT
               COMPUTE WORK-0 = WORK / 20
               MOVE 'PAY' TO PBUF (29:3)
               MOVE WORK-0-scaled TO PBUF-31
           END-IF
           MOVE 'N' TO VT210-switch
           PERFORM PRINT.
       PRINT.
           WRITE LIST-record FROM PBUF
           MOVE SPACES TO PBUF.
