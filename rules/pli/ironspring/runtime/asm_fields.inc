 /* Fields in the mainframe's forms, as wide or FIXED DEC numbers.   */
 asm_wide: PROC(a) RETURNS(CHAR(80) VARYING);
   DCL a FIXED DEC(18), digits PIC '(18)9';
   DCL text CHAR(18) BASED(ADDR(digits));
   digits = ABS(a);
   RETURN(asm_signed(a < 0, asm_trimmed(text)));
 END asm_wide;

 /* The last 18 digits.                                              */
 asm_narrow: PROC(a) RETURNS(FIXED DEC(18));
   DCL (a, digits) CHAR(80) VARYING;
   DCL (total, digit) FIXED DEC(18), i FIXED BIN(31);
   digits = SUBSTR(a, 2);
   total = 0;
   DO i = LENGTH(digits) - 1 TO 0 BY -1;
     digit = asm_digit(digits, i);
     IF i < 18 THEN total = total * 10 + digit;
   END;
   IF asm_negative(a) THEN total = -total;
   RETURN(total);
 END asm_narrow;

 asm_wide_packed: PROC(field) RETURNS(CHAR(80) VARYING);
   DCL field CHAR(*), number CHAR(80) VARYING;
   number = asm_load(ADDR(field), LENGTH(field), 0);
   RETURN(asm_signed(asm_negative(number), SUBSTR(number, 2)));
 END asm_wide_packed;

 asm_set_wide_packed: PROC(field, a, signed);
   DCL field CHAR(*), a CHAR(80) VARYING, signed BIT(1) ALIGNED;
   DCL last FIXED BIN(31);
   last = LENGTH(field);
   CALL asm_store(ADDR(field), last, 0, asm_negative(a), SUBSTR(a, 2));
   IF ^signed THEN CALL asm_put(ADDR(field), last - 1, 0,
     IOR(asm_get(ADDR(field), last - 1, 0), 15));
 END asm_set_wide_packed;

 /* Only the last zone counts, as in PACK.                           */
 asm_wide_zoned: PROC(field, signed) RETURNS(CHAR(80) VARYING);
   DCL field CHAR(*), signed BIT(1) ALIGNED, digits CHAR(80) VARYING;
   DCL (i, code) FIXED BIN(31);
   digits = '';
   DO i = 1 TO LENGTH(field);
     code = asm_code(SUBSTR(field, i, 1));
     IF IAND(code, 15) > 9 THEN CALL asm_abend('ABEND S0C7');
     digits = digits || asm_numeral(IAND(code, 15));
   END;
   code = ISRL(code, 4);
   RETURN(asm_signed(signed & (code = 11 | code = 13),
     asm_trimmed(digits)));
 END asm_wide_zoned;

 asm_set_zoned: PROC(field, a, signed);
   DCL field CHAR(*), (a, digits) CHAR(80) VARYING;
   DCL signed BIT(1) ALIGNED, (i, zone) FIXED BIN(31);
   digits = SUBSTR(a, 2);
   IF ^signed THEN zone = 240;
   ELSE IF asm_negative(a) THEN zone = 208;
   ELSE zone = 192;
   DO i = 0 TO LENGTH(field) - 1;
     SUBSTR(field, LENGTH(field) - i, 1) =
       asm_character(zone + asm_digit(digits, i));
     zone = 240;
   END;
 END asm_set_zoned;

 /* A negative number's bytes are the complement of those of -1 - a. */
 asm_wide_binary: PROC(field, signed) RETURNS(CHAR(80) VARYING);
   DCL field CHAR(*), signed BIT(1) ALIGNED, a CHAR(80) VARYING;
   DCL (i, filler, code) FIXED BIN(31);
   filler = 0;
   IF signed & RANK(SUBSTR(field, 1, 1)) > 127 THEN filler = 255;
   a = '+0';
   DO i = 1 TO LENGTH(field);
     code = IEOR(asm_get(ADDR(field), i - 1, 0), filler);
     a = asm_add(asm_multiply(a, '+256'), asm_wide(DEC(code, 3)));
   END;
   IF filler = 0 THEN RETURN(a);
   RETURN(asm_subtract('-1', a));
 END asm_wide_binary;

 asm_set_wide_binary: PROC(field, a);
   DCL field CHAR(*), (a, digits) CHAR(80) VARYING;
   DCL (i, j, filler, rest) FIXED BIN(31);
   digits = SUBSTR(a, 2);
   filler = 0;
   IF asm_negative(a) THEN DO;
     digits = asm_sum(digits, '1', -1);
     filler = 255;
   END;
   DO i = LENGTH(field) TO 1 BY -1;
     rest = 0;
     DO j = 1 TO LENGTH(digits);
       rest = rest * 10 + asm_digit(digits, LENGTH(digits) - j);
       SUBSTR(digits, j, 1) = asm_numeral(ISRL(rest, 8));
       rest = IAND(rest, 255);
     END;
     SUBSTR(field, i, 1) = BYTE(IEOR(rest, filler));
   END;
 END asm_set_wide_binary;
