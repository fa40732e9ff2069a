files:
  SEATS: {relative: true, lrecl: 8}
  NOTES: {key_length: 2, recfm: V, lrecl: 12}
