files:
  PARTS: {key_length: 4, key_offset: 1, lrecl: 16}
