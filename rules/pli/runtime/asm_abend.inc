 /* Ends the run where the machine would have interrupted it.        */
 asm_abend: PROC(message);
   DCL message CHAR(*);
   DISPLAY(message);
   SIGNAL ERROR;
 END asm_abend;
