 /* Further operations on wide numbers.                              */
 asm_absolute: PROC(a) RETURNS(CHAR(80) VARYING);
   DCL a CHAR(80) VARYING;
   RETURN('+' || SUBSTR(a, 2));
 END asm_absolute;

 asm_modulo: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, rest) CHAR(80) VARYING;
   rest = asm_remainder(a, b);
   IF asm_negative(rest) THEN RETURN(asm_add(rest, b));
   RETURN(rest);
 END asm_modulo;

 asm_least: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b) CHAR(80) VARYING;
   IF asm_order(a, b) < 0 THEN RETURN(a);
   RETURN(b);
 END asm_least;

 /* The quotient, rounded half away from zero.                       */
 asm_rounded: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, quotient, rest) CHAR(80) VARYING;
   CALL asm_divide(SUBSTR(a, 2), SUBSTR(b, 2), quotient, rest);
   IF ^asm_smaller(asm_sum(rest, rest, 1), SUBSTR(b, 2)) THEN
     quotient = asm_sum(quotient, '1', 1);
   RETURN(asm_signed(asm_unlike(a, b), quotient));
 END asm_rounded;
