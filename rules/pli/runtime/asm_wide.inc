 /* Exact arithmetic. A wide number is a sign and up to 79 digits,   */
 /* without leading zeros: '+0', '-120'. A magnitude is its digits.  */
 /* No result is '-0', though an operand may be.                     */

 /* The digit worth 10 ** power, or 0 beyond the left end.           */
 asm_digit: PROC(digits, power) RETURNS(FIXED BIN(31));
   DCL digits CHAR(80) VARYING, (power, code) FIXED BIN(31);
   IF power >= LENGTH(digits) THEN RETURN(0);
   code = RANK(SUBSTR(digits, LENGTH(digits) - power, 1));
   RETURN(IAND(code, 15));
 END asm_digit;

 asm_numeral: PROC(digit) RETURNS(CHAR(1));
   DCL digit FIXED BIN(31);
   RETURN(SUBSTR('0123456789', digit + 1, 1));
 END asm_numeral;

 asm_trimmed: PROC(digits) RETURNS(CHAR(80) VARYING);
   DCL digits CHAR(80) VARYING, first FIXED BIN(31);
   first = VERIFY(digits, '0');
   IF first = 0 THEN RETURN('0');
   RETURN(SUBSTR(digits, first));
 END asm_trimmed;

 asm_signed: PROC(negative, digits) RETURNS(CHAR(80) VARYING);
   DCL negative BIT(1) ALIGNED, digits CHAR(80) VARYING;
   IF negative & digits ^= '0' THEN RETURN('-' || digits);
   RETURN('+' || digits);
 END asm_signed;

 asm_negative: PROC(a) RETURNS(BIT(1) ALIGNED);
   DCL a CHAR(80) VARYING;
   RETURN(SUBSTR(a, 1, 1) = '-');
 END asm_negative;

 asm_unlike: PROC(a, b) RETURNS(BIT(1) ALIGNED);
   DCL (a, b) CHAR(80) VARYING;
   RETURN(SUBSTR(a, 1, 1) ^= SUBSTR(b, 1, 1));
 END asm_unlike;

 asm_smaller: PROC(x, y) RETURNS(BIT(1) ALIGNED);
   DCL (x, y) CHAR(80) VARYING;
   IF LENGTH(x) = LENGTH(y) THEN RETURN(x < y);
   RETURN(LENGTH(x) < LENGTH(y));
 END asm_smaller;

 /* x + y * factor, of magnitudes. Factor is from -1 to 9.           */
 asm_sum: PROC(x, y, factor) RETURNS(CHAR(80) VARYING);
   DCL (x, y, total) CHAR(80) VARYING;
   DCL (factor, places, i, carry) FIXED BIN(31);
   places = LENGTH(x) + 1;
   IF LENGTH(y) > LENGTH(x) THEN places = LENGTH(y) + 1;
   IF places > 79 THEN CALL asm_abend('ABEND: a number is too long');
   total = COPY('0', places);
   carry = 0;
   DO i = 0 TO places - 1;
     carry = carry + 10 + asm_digit(x, i) + asm_digit(y, i) * factor;
     SUBSTR(total, places - i, 1) = asm_numeral(MOD(carry, 10));
     carry = DIVIDE(carry, 10, 31) - 1;
   END;
   RETURN(asm_trimmed(total));
 END asm_sum;

 /* Divides magnitudes.                                              */
 asm_divide: PROC(x, y, quotient, rest);
   DCL (x, y, quotient, rest) CHAR(80) VARYING;
   DCL (i, digit) FIXED BIN(31);
   IF y = '0' THEN CALL asm_abend('ABEND S0CB');
   quotient = '0';
   rest = '0';
   DO i = 1 TO LENGTH(x);
     rest = asm_trimmed(rest || SUBSTR(x, i, 1));
     DO digit = 0 BY 1 WHILE (^asm_smaller(rest, y));
       rest = asm_sum(rest, y, -1);
     END;
     quotient = asm_trimmed(quotient || asm_numeral(digit));
   END;
 END asm_divide;

 asm_add: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, x, y) CHAR(80) VARYING;
   x = SUBSTR(a, 2);
   y = SUBSTR(b, 2);
   IF ^asm_unlike(a, b) THEN
     RETURN(asm_signed(asm_negative(a), asm_sum(x, y, 1)));
   IF asm_smaller(x, y) THEN
     RETURN(asm_signed(asm_negative(b), asm_sum(y, x, -1)));
   RETURN(asm_signed(asm_negative(a), asm_sum(x, y, -1)));
 END asm_add;

 asm_subtract: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b) CHAR(80) VARYING;
   RETURN(asm_add(a, asm_signed(^asm_negative(b), SUBSTR(b, 2))));
 END asm_subtract;

 asm_multiply: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, x, y, product) CHAR(80) VARYING, i FIXED BIN(31);
   x = SUBSTR(a, 2);
   y = SUBSTR(b, 2);
   product = '0';
   DO i = LENGTH(y) - 1 TO 0 BY -1;
     product = asm_sum(product || '0', x, asm_digit(y, i));
   END;
   RETURN(asm_signed(asm_unlike(a, b), product));
 END asm_multiply;

 asm_quotient: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, quotient, rest) CHAR(80) VARYING;
   CALL asm_divide(SUBSTR(a, 2), SUBSTR(b, 2), quotient, rest);
   RETURN(asm_signed(asm_unlike(a, b), quotient));
 END asm_quotient;

 asm_remainder: PROC(a, b) RETURNS(CHAR(80) VARYING);
   DCL (a, b, quotient, rest) CHAR(80) VARYING;
   CALL asm_divide(SUBSTR(a, 2), SUBSTR(b, 2), quotient, rest);
   RETURN(asm_signed(asm_negative(a), rest));
 END asm_remainder;

 /* The sign of a - b: -1, 0 or 1.                                   */
 asm_order: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b, difference) CHAR(80) VARYING;
   difference = asm_subtract(a, b);
   IF difference = '+0' THEN RETURN(0);
   IF asm_negative(difference) THEN RETURN(-1);
   RETURN(1);
 END asm_order;
