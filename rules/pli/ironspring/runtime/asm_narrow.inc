 /* Decimal arithmetic that the compiler lacks.                      */
 asm_decimal: PROC(word) RETURNS(FIXED DEC(18));
   DCL word FIXED BIN(31), number FIXED DEC(18);
   number = word;
   RETURN(number);
 END asm_decimal;

 asm_decimal_quotient: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, quotient) FIXED DEC(18);
   IF b = 0 THEN CALL asm_abend('ABEND S0CB');
   quotient = DIVIDE(a, b, 18);
   RETURN(quotient);
 END asm_decimal_quotient;

 asm_decimal_remainder: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, quotient) FIXED DEC(18);
   quotient = asm_decimal_quotient(a, b);
   RETURN(a - quotient * b);
 END asm_decimal_remainder;

 asm_decimal_modulo: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, rest) FIXED DEC(18);
   rest = asm_decimal_remainder(a, b);
   IF rest < 0 THEN rest = rest + b;
   RETURN(rest);
 END asm_decimal_modulo;

 asm_decimal_least: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b) FIXED DEC(18);
   IF a < b THEN RETURN(a);
   RETURN(b);
 END asm_decimal_least;

 asm_decimal_absolute: PROC(a) RETURNS(FIXED DEC(18));
   DCL a FIXED DEC(18);
   RETURN(ABS(a));
 END asm_decimal_absolute;

 /* The quotient, rounded half away from zero.                       */
 asm_decimal_rounded: PROC(a, b) RETURNS(FIXED DEC(18));
   DCL (a, b, quotient, rest) FIXED DEC(18);
   quotient = asm_decimal_quotient(a, b);
   rest = ABS(a - quotient * b);
   IF rest < ABS(b) - rest THEN RETURN(quotient);
   IF (a < 0) = (b < 0) THEN RETURN(quotient + 1);
   RETURN(quotient - 1);
 END asm_decimal_rounded;

 /* The last digits of a number. A zero loses its sign.              */
 asm_cut: PROC(a, count) RETURNS(FIXED DEC(18));
   DCL (a, unit, kept) FIXED DEC(18), (count, i) FIXED BIN(31);
   kept = a;
   IF count < 18 THEN DO;
     unit = 1;
     DO i = 1 TO count;
       unit = unit * 10;
     END;
     kept = asm_decimal_remainder(a, unit);
   END;
   IF kept = 0 THEN kept = 0;
   RETURN(kept);
 END asm_cut;
