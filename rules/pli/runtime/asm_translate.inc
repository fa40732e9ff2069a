 /* TR and TRT. The table's first byte stands for the code "first".  */
 asm_tr: PROC(target, count, table, table_size, first);
   DCL (target, table) POINTER;
   DCL (count, table_size, first, i, place) FIXED BIN(31);
   DO i = 0 TO count - 1;
     place = asm_get(target, i, 1) - first;
     CALL asm_put(target, i, 1, asm_get(table, place, 2));
   END;
 END asm_tr;

 /* Stores the offset and function code only if it finds a byte.     */
 asm_trt: PROC(text, count, table, table_size, first,
     result, offset_result, code_result);
   DCL (text, table, result, offset_result, code_result) POINTER;
   DCL (count, table_size, first, i, code) FIXED BIN(31);
   DCL word FIXED BIN(31) BASED;
   DO i = 0 TO count - 1;
     code = asm_get(table, asm_get(text, i, 1) - first, 2);
     IF code > 0 THEN DO;
       IF i < count - 1 THEN result->word = 1;
       ELSE result->word = 2;
       offset_result->word = i;
       code_result->word = code;
       RETURN;
     END;
   END;
   result->word = 0;
 END asm_trt;
