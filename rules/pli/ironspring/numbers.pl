% Iron Spring's numbers are not the mainframe's, and have 18 digits at most. Every field but a
% variable word is a string that routines read and write; a longer value is wide, a sign and its digits.

held_as_bytes(Item) :- kind(Item, Kind), memberchk(Kind, [packed, zoned, binary, integer]), \+ native(Item).

native(item(_, _, type(integer, 4, _, _, signed, _), _)).

% CHAR(3) INIT('00012C'X)
written(first_value(Item, number(Number)), text(Bytes)) :- held_as_bytes(Item), number_bytes(Item, Number, Bytes).

number_bytes(item(_, _, type(zoned, Size, _, _, Sign, _), _), Number, Text) :-
    number_digits(Number, Size, Negative, Digits),
    append(Leading, [Digit], Digits),
    ( Sign == unsigned -> Zone = 240 ; Negative == true -> Zone = 208 ; Zone = 192 ),
    Code is Zone + Digit,
    noted(page(_, ToHost, _)),
    nth0(Code, ToHost, Last),
    maplist(digit_code, Leading, Codes),
    append(Codes, [Last], Bytes),
    ( Last < 127 -> atom_codes(Atom, Bytes), Text = chars(Atom) ; Text = bytes(Bytes) ).
number_bytes(item(_, _, type(Kind, Size, _, _, _, _), _), Number, bytes(Bytes)) :-
    binary_kind(Kind),
    number_digits(Number, 20, Negative, Digits),
    ( Negative == true -> Sign = -1 ; Sign = 1 ),
    copies(Size, 0, Zero),
    foldl(take_digit(Sign), Digits, Zero, Backwards),
    reverse(Backwards, Bytes).

digit_code(Digit, Code) :- Code is Digit + 0'0.

% Ten times a binary number, low byte first, plus or minus a digit.
take_digit(Sign, Digit, Before, After) :- Carry is Sign * Digit, foldl(times_ten, Before, After, Carry, _).

times_ten(Byte, Low, Carry, High) :- Sum is 10 * Byte + Carry, Low is Sum mod 256, High is (Sum - Low) // 256.

% asm_binary(X) or asm_unsigned(X)
written(stored_word(Item, Subscripts), asm(Reader, [element(Item, Subscripts)])) :-
    held_as_bytes(Item),
    Item = item(_, _, type(_, _, _, _, Sign, _), _),
    ( Sign == signed -> Reader = binary ; Reader = unsigned ).
% asm_packed(X)
written(stored_decimal(Item, Subscripts), asm(packed, [element(Item, Subscripts)])) :- held_as_bytes(Item), kind(Item, packed).
written(stored_decimal(Item, Subscripts), asm(narrow, [Token])) :- held_as_bytes(Item), stored_wide(Item, Subscripts, Token).
% The compiler has no REM, and its other arithmetic functions go wrong beside a constant or a call.
written(word_function(Operator, Left, Right), asm(Name, [Left, Right])) :- atom_concat(word_, Operator, Name).
written(converted(Token, _), asm(decimal, [Token])).
written(magnitude(word, Token), asm(word_absolute, [Token])).
written(magnitude(decimal, Token), asm(decimal_absolute, [Token])).
written(decimal_function(Operator, Left, Right, _), asm(Name, [Left, Right])) :- atom_concat(decimal_, Operator, Name).

% asm_narrow(asm_multiply(A, B)) gives the last 18 digits of a wide value.
decimal_form(Value, asm(narrow, [Token])) :- needs_wide(Value), wide(Value, Token).

needs_wide(Value) :- too_long(Value), !.
needs_wide(Value) :- simplified(Value, Simpler), !, needs_wide(Simpler).
needs_wide(arithmetic(_, Left, Right, _)) :- ( too_long(Left) -> true ; too_long(Right) ).

too_long(Value) :- digits(Value, Digits), limit(native_digits, Most), Digits > Most.

wide(Value, Token) :- wide_form(Value, Token), !.

wide_form(number(Number), quoted(Text)) :- ( range(number(Number), _, signed) -> Sign = '' ; Sign = (+) ), atomic_list_concat([Sign, Number], Text).
wide_form(ref(Item, Subscripts, all), Token) :- held_as_bytes(Item), stored_wide(Item, Subscripts, Token).
wide_form(Value, asm(wide, [Token])) :- \+ needs_wide(Value), decimal(Value, Token).
wide_form(Value, Token) :- simplified(Value, Simpler), wide(Simpler, Token).
wide_form(arithmetic(negate, Value, _, _), asm(subtract, [quoted('+0'), Token])) :- wide(Value, Token).
wide_form(arithmetic(absolute, Value, _, _), asm(absolute, [Token])) :- wide(Value, Token).
wide_form(arithmetic(Operator, Left, Right, _), asm(Operator, [Before, After])) :- wide(Left, Before), wide(Right, After).

% asm_wide_zoned(X, '1'B), where the bit says that the field has a sign
stored_wide(Item, Subscripts, asm(wide_packed, [element(Item, Subscripts)])) :- kind(Item, packed), !.
stored_wide(Item, Subscripts, asm(Reader, [element(Item, Subscripts), sign_bit(Item)])) :-
    ( kind(Item, zoned) -> Reader = wide_zoned ; Reader = wide_binary ).

written(sign_bit(item(_, _, type(_, _, _, _, Sign, _), _)), bit(Bit)) :- ( Sign == signed -> Bit = 1 ; Bit = 0 ).

% asm_order(A, B) < 0
compared(numbers, _, Left, Right, asm(order, [Before, After]), 0) :-
    ( too_long(Left) -> true ; too_long(Right) ),
    wide(Left, Before),
    wide(Right, After).

% CALL asm_set_binary(X, N + 1); the low bytes are what a store keeps
store(Kind, Item, Subscripts, Value, _) -->
    { binary_kind(Kind), held_as_bytes(Item), size(Item, Size), ( Size =< 4 -> Need = low ; Need = exact ), word(Value, Need, Token) },
    !,
    say(['CALL', asm(set_binary, [element(Item, Subscripts), Token])]).
% CALL asm_set_packed(X, asm_packed(X) + 1, '1'B);
store(packed, Item, Subscripts, Value, _) -->
    { \+ too_long(Value), decimal(Value, Token) },
    !,
    say(['CALL', asm(set_packed, [element(Item, Subscripts), Token, sign_bit(Item)])]).
% CALL asm_set_zoned(X, asm_wide(asm_packed(Y)), '1'B);
store(Kind, Item, Subscripts, Value, _) -->
    { held_as_bytes(Item) },
    !,
    { wide(Value, Token), wide_writer(Kind, Item, Writer, Sign) },
    say(['CALL', asm(Writer, [element(Item, Subscripts), Token|Sign])]).
% An assignment to a picture in a table is lost, so it goes by way of a work field.
store(edited(Symbols), Item, [First|Subscripts], Value, Options) -->
    !,
    { Item = item(_, _, Type, _), view_name(Item, edited, Name), work_field(Name, Type, Work), Work = ref(Single, _, _) },
    store(edited(Symbols), Single, [], Value, Options),
    action(move(Work, ref(Item, [First|Subscripts], all))).
% PRICE = asm_cut(CENTS, 7) * 0.01; the compiler neither cuts a value to size nor drops the sign of a zero
store(edited(_), Item, [], Value, Options) -->
    !,
    { Item = item(_, _, type(edited(Symbols), _, _, Scale, _, _), _),
      picture_digits(Symbols, Digits),
      given_decimals(Value, Options, Places),
      Kept is Digits - Scale + Places,
      decimal(Value, Token),
      Cut = asm(cut, [Token, Kept]) },
    ( { Digits > 18 } -> lacks('a picture of more than 18 digits') ; [] ),
    ( { Places =:= 0 } -> say([name(Item), =, Cut]) ; say([name(Item), =, infix(*, Cut, unit(Places))]) ).

wide_writer(packed, Item, set_wide_packed, [sign_bit(Item)]) :- !.
wide_writer(zoned, Item, set_zoned, [sign_bit(Item)]) :- !.
wide_writer(_, _, set_wide_binary, []).

% The routines read a field with decimals as an integer.
given_decimals(_, Options, Places) :- memberchk(decimals(Places), Options), !.
given_decimals(ref(item(_, _, type(_, _, _, Scale, _, _), _), _, _), _, Scale) :- !.
given_decimals(arithmetic(absolute, Value, _, _), Options, Places) :- !, given_decimals(Value, Options, Places).
given_decimals(_, _, 0).

% The first of a run of floating symbols holds no digit.
picture_digits(Symbols, Digits) :-
    subtract(Symbols, [blank, slash, separator, decimal_point, minus, credit, debit], Positions),
    length(Positions, Count),
    ( subtract(Positions, [floating_minus, floating_money], Positions) -> Digits = Count ; Digits is Count - 1 ).
