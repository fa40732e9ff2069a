 /* Shifts a word: kind 0 left, 1 right logical, 2 right arithmetic. */
 asm_shift: PROC(word, places, kind, result);
   DCL (word, places, kind, filler, bits) FIXED BIN(31);
   DCL result POINTER, shifted FIXED BIN(31) BASED(result);
   filler = 0;
   IF kind = 2 & word < 0 THEN filler = -1;
   bits = IEOR(word, filler);
   IF places > 31 THEN bits = 0;
   ELSE IF kind = 0 THEN bits = ISLL(bits, places);
   ELSE bits = ISRL(bits, places);
   shifted = IEOR(bits, filler);
 END asm_shift;
