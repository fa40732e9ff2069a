% The input and output instructions of ASSIST, with the lengths that they have there.

macro_declarations(1).

macro(xprnt, [area-address, length-optional(value)]).
macro(xread, [area-address, length-optional(value)]).
macro(xdeco, [number-register, area-address]).
macro(xdeci, [number-register, area-address]).

expand(xprnt, [Area, Length]) -->
    { or_default(Length, value(133), Bytes) },
    [service(print, [Area, Bytes], [length(6)])].
expand(xread, [Area, Length]) -->
    { or_default(Length, value(80), Bytes) },
    [service(read, [Area, Bytes], [length(6)])].
expand(xdeco, [Register, Area]) --> [service(format, [Register, Area])].
expand(xdeci, [Register, Area]) --> [service(scan, [Register, Area])].
