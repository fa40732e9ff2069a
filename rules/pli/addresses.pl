% Pointers. One is four bytes, as an address in storage is, so a word needs no map.

% ADDR(X(I)), or POINTERADD(ADDR(X), 4)
written(address(null), bif('SYSNULL', [])).
written(address(address(ref(Item, Subscripts, Part), Offset)), Token) :-
    ( Part = part(Start, _) -> shifted(Start, -1, Before) ; Before = number(0) ),
    ( Offset == none -> Bytes = Before ; operation(add, Offset, Before, Bytes) ),
    Base = bif('ADDR', [element(Item, Subscripts)]),
    ( Bytes == number(0) -> Token = Base ; Token = bif('POINTERADD', [Base, word(Bytes)]) ).
written(start_of(Ref), address(address(Ref, none))).
% X_ptr
written(pointer(item(_, _, _, home(_, _, _, Area, _))), made(Area, ptr)).

% X_ptr = ADDR(Y);
action(point(Item, Address)) --> say([pointer(Item), =, address(Address)]).
% X_ptr = POINTERVALUE(IAND(W, 2147483647));
action(point_at_word(Item, Word)) -->
    { operation(modulo, Word, number(2147483648), Address) },
    say([pointer(Item), =, bif('POINTERVALUE', [word(Address)])]).
% W = BINARYVALUE(ADDR(X));
action(address_to_word(null, To)) --> !, action(assign(To, number(0), [])).
action(address_to_word(Address, To)) -->
    { Word = builtin(bif('BINARYVALUE', [address(Address)])),
      ( from_caller(Address) -> operation(modulo, Word, number(2147483648), Value) ; Value = Word ) },
    action(assign(To, Value, [])).
% X_ptr = ALLOCATE(200); CALL PLIFILL(X_ptr, '00'X, 200);
action(allocate(Item, Size)) -->
    say([pointer(Item), =, bif('ALLOCATE', [word(Size)])]),
    say(['CALL', fn('PLIFILL', [pointer(Item), hex([0]), word(Size)])]).
% CALL PLIFREE(X_ptr);
action(free(Item)) --> say(['CALL', fn('PLIFREE', [pointer(Item)])]).

% The address of the last argument comes with its high bit on.
from_caller(address(ref(item(_, _, _, home(Class, _, _, _, _)), _, _), _)) :- \+ noted(main), memberchk(Class, [parameter, based]).
