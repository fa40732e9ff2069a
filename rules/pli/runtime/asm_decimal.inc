 /* The decimal instructions, with their condition codes.            */
 asm_code_sign: PROC(number, result);
   DCL number CHAR(80) VARYING;
   DCL result POINTER, cc FIXED BIN(31) BASED(result);
   IF number = '+0' THEN cc = 0;
   ELSE IF asm_negative(number) THEN cc = 1;
   ELSE cc = 2;
 END asm_code_sign;

 asm_deliver: PROC(target, count, number, result);
   DCL (target, result) POINTER, count FIXED BIN(31);
   DCL number CHAR(80) VARYING, cc FIXED BIN(31) BASED(result);
   CALL asm_store(target, count, 1, asm_negative(number),
     SUBSTR(number, 2));
   CALL asm_code_sign(number, result);
   IF LENGTH(number) > 2 * count THEN cc = 3;
 END asm_deliver;

 asm_zap: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_deliver(target, count,
     asm_add('+0', asm_load(source, source_size, 2)), cc);
 END asm_zap;

 asm_ap: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_deliver(target, count, asm_add(asm_load(target, count, 1),
     asm_load(source, source_size, 2)), cc);
 END asm_ap;

 asm_sp: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_deliver(target, count, asm_subtract(
     asm_load(target, count, 1), asm_load(source, source_size, 2)), cc);
 END asm_sp;

 asm_cp: PROC(left, left_size, right, right_size, cc);
   DCL (left, right, cc) POINTER, (left_size, right_size) FIXED BIN(31);
   CALL asm_code_sign(asm_subtract(asm_load(left, left_size, 1),
     asm_load(right, right_size, 2)), cc);
 END asm_cp;

 /* The multiplicand must start with as many zero bytes as the       */
 /* multiplier has bytes.                                            */
 asm_mp: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   DCL (a, b, product) CHAR(80) VARYING;
   a = asm_load(target, count, 1);
   b = asm_load(source, source_size, 2);
   IF LENGTH(a) > 2 * (count - source_size) THEN
     CALL asm_abend('ABEND S0C7');
   product = asm_multiply(a, b);
   CALL asm_store(target, count, 1, asm_unlike(a, b),
     SUBSTR(product, 2));
 END asm_mp;

 asm_dp: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   DCL (a, b, quotient, rest) CHAR(80) VARYING, room FIXED BIN(31);
   a = asm_load(target, count, 1);
   b = asm_load(source, source_size, 2);
   room = count - source_size;
   CALL asm_divide(SUBSTR(a, 2), SUBSTR(b, 2), quotient, rest);
   IF LENGTH(quotient) >= 2 * room THEN CALL asm_abend('ABEND S0CB');
   CALL asm_store(target, room, 1, asm_unlike(a, b), quotient);
   CALL asm_store(POINTERADD(target, room), source_size, 1,
     asm_negative(a), rest);
 END asm_dp;

 asm_srp: PROC(target, count, shift, rounding, cc);
   DCL (target, cc) POINTER, (count, shift, rounding) FIXED BIN(31);
   DCL (a, digits) CHAR(80) VARYING, carry FIXED BIN(31);
   a = asm_load(target, count, 1);
   digits = SUBSTR(a, 2);
   IF shift >= 0 THEN digits = asm_trimmed(digits || COPY('0', shift));
   ELSE DO;
     carry = DIVIDE(asm_digit(digits, -shift - 1) + rounding, 10, 31);
     digits = COPY('0', 33) || digits;
     digits = SUBSTR(digits, 1, LENGTH(digits) + shift);
     digits = asm_sum(digits, '1', carry);
   END;
   CALL asm_deliver(target, count, asm_signed(asm_negative(a), digits),
     cc);
 END asm_srp;

 asm_tp: PROC(field, count, result);
   DCL (field, result) POINTER, count FIXED BIN(31);
   DCL number CHAR(80) VARYING, cc FIXED BIN(31) BASED(result);
   cc = asm_inspect(field, count, 1, number);
 END asm_tp;
