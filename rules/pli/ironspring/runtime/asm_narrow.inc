 /* Decimal arithmetic that the compiler lacks.                      */
 asm_divisor: PROC(b) RETURNS(FIXED DEC(18));
   DCL b FIXED DEC(18);
   IF b = 0 THEN CALL asm_abend('ABEND S0CB');
   RETURN(b);
 END asm_divisor;

 asm_decimal_rem: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, quotient) FIXED DEC(18);
   quotient = DIVIDE(a, asm_divisor(b), 18);
   RETURN(a - quotient * b);
 END asm_decimal_rem;

 /* The quotient, rounded half away from zero.                       */
 asm_round: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, quotient, rest) FIXED DEC(18);
   quotient = DIVIDE(a, asm_divisor(b), 18);
   rest = ABS(a - quotient * b);
   IF rest < ABS(b) - rest THEN RETURN(quotient);
   IF (a < 0) = (b < 0) THEN RETURN(quotient + 1);
   RETURN(quotient - 1);
 END asm_round;

 /* The last digits of a number. A zero loses its sign.              */
 asm_cut: PROC(a, count) RETURNS(FIXED DEC(18));
   DCL (a, unit, kept) FIXED DEC(18), (count, i) FIXED BIN(31);
   kept = a;
   IF count < 18 THEN DO;
     unit = 1;
     DO i = 1 TO count;
       unit = unit * 10;
     END;
     kept = asm_decimal_rem(a, unit);
   END;
   IF kept = 0 THEN kept = 0;
   RETURN(kept);
 END asm_cut;
