% The attributes and first values of fields.

size(item(_, _, type(_, Size, _, _, _, _), _), Size).
kind(item(_, _, type(Kind, _, _, _, _, _), _), Kind).

% The item is declared as a string of its bytes.
held_as_bytes(Item) :- kind(Item, character).

oversized(Item) :- size(Item, Size), limit(string, Most), Size > Most.

written(attributes(Item), 'CHAR(1)') :- oversized(Item).
written(attributes(Item), fn('CHAR', [Size])) :- ( held_as_bytes(Item) ; kind(Item, group) ), size(Item, Size).
written(attributes(item(_, _, Type, _)), Type).

% FIXED DEC(7) or FIXED DEC(7,2)
written(type(packed, _, Digits, 0, _, _), ['FIXED', fn('DEC', [Digits])]).
written(type(packed, _, Digits, Scale, _, _), ['FIXED', fn('DEC', [join([Digits, ',', Scale])])]).
% PIC '(5)9' or, with the sign over the last digit, PIC '(4)9T'
written(type(zoned, _, Digits, Scale, Sign, _), picture(Characters)) :-
    Leading is Digits - 1,
    copies(Leading, '9', Nines),
    ( Sign == signed -> append(Nines, ['T'], Plain) ; Plain = ['9'|Nines] ),
    scaled(Scale, Plain, Characters).
% FIXED BIN(31) or FIXED BIN(8) UNSIGNED
written(type(Kind, Size, _, _, Sign, _), ['FIXED', fn('BIN', [Bits]), Unsigned]) :-
    binary_kind(Kind),
    ( Sign == signed -> Bits is 8 * Size - 1, Unsigned = [] ; Bits is 8 * Size, Unsigned = 'UNSIGNED' ).
% BIT(1) ALIGNED
written(type(switch, _, _, _, _, _), 'BIT(1) ALIGNED').
% PIC 'ZZ,ZZ9V.99CR'
written(type(edited(Symbols), _, _, Scale, _, _), picture(Characters)) :-
    maplist(picture_symbol, Symbols, Plain),
    ( memberchk(decimal_point, Symbols) -> Characters = Plain ; scaled(Scale, Plain, Characters) ).

written(picture(Characters), ['PIC', quoted(Text)]) :- runs(Characters, Runs), atomic_list_concat(Runs, Text).

binary_kind(binary).
binary_kind(integer).

picture_symbol(digit, '9').
picture_symbol(blank_zero, 'Z').
picture_symbol(star_zero, *).
picture_symbol(floating_minus, -).
picture_symbol(floating_money, $).
picture_symbol(blank, 'B').
picture_symbol(slash, /).
picture_symbol(separator, Mark) :- ( noted(decimal_comma) -> Mark = '.' ; Mark = ',' ).
picture_symbol(decimal_point, Mark) :- ( noted(decimal_comma) -> Mark = 'V,' ; Mark = 'V.' ).
picture_symbol(minus, -).
picture_symbol(credit, 'CR').
picture_symbol(debit, 'DB').

% Puts V before the last Scale digits.
scaled(0, Characters, Characters) :- !.
scaled(Scale, Plain, Characters) :-
    append(Whole, Fraction, Plain),
    include(digit_position, Fraction, Positions),
    length(Positions, Scale),
    !,
    append(Whole, ['V'|Fraction], Characters).

digit_position(Character) :- memberchk(Character, ['9', 'Z', *, 'T']).

% Five or more of a character are written (5)9.
runs([], []).
runs([Character|Characters], Runs) :-
    leading(Characters, Character, 1, Count, Rest),
    ( Count < 5 -> copies(Count, Character, Run) ; Run = ['(', Count, ')', Character] ),
    append(Run, Later, Runs),
    runs(Rest, Later).

leading([Item|Items], Item, Before, Count, Rest) :- !, Next is Before + 1, leading(Items, Item, Next, Count, Rest).
leading(Rest, _, Count, Count, Rest).

copies(Count, Item, Items) :- length(Items, Count), maplist(=(Item), Items).

% The bytes of a value that the item's own type cannot be given.
carrier_value(Item, number(Number), Bytes) :- !, signed_f(Item), number_bytes(Item, Number, Bytes).
carrier_value(Item, Text, Text) :- \+ held_as_bytes(Item).

% PL/I gives every packed number the sign C or D.
signed_f(Item) :- Item = item(_, _, type(packed, _, _, _, unsigned, visible), _), \+ held_as_bytes(Item).

number_bytes(item(_, _, type(packed, Size, _, _, Sign, _), _), Number, bytes(Bytes)) :-
    Count is 2 * Size - 1,
    number_digits(Number, Count, Negative, Digits),
    ( Sign == unsigned -> Last = 15 ; Negative == true -> Last = 13 ; Last = 12 ),
    append(Digits, [Last], Halves),
    paired(Halves, Bytes).

% The last Count digits of a number, with leading zeros.
number_digits(Number, Count, Negative, Digits) :-
    atomic_list_concat([Number], Text),
    atom_codes(Text, Codes),
    ( Codes = [0'-|Magnitude] -> Negative = true ; Negative = false, Magnitude = Codes ),
    maplist(digit_value, Magnitude, Values),
    copies(Count, 0, Zeros),
    append(Zeros, Values, Padded),
    length(Digits, Count),
    once(append(_, Digits, Padded)).

digit_value(Code, Value) :- Value is Code - 0'0.

paired([], []).
paired([High, Low|Halves], [Byte|Bytes]) :- Byte is 16 * High + Low, paired(Halves, Bytes).

% INIT(0), or INIT((12)(0)) in a table
written(initial(Item, Value, Copies), fn('INIT', [commas(Values)])) :-
    oversized(Item),
    size(Item, Size),
    spread(Value, Size, Element),
    count(Copies, Count),
    copies(Count, commas(Element), Values).
written(initial(Item, Value, single), fn('INIT', [first_value(Item, Value)])).
written(initial(Item, Value, Count), fn('INIT', [iterated(Count, first_value(Item, Value))])).

written(iterated(Count, Value), [parens(Count), glue(parens(Value))]).

written(first_value(Item, number(Bit)), bit(Bit)) :- kind(Item, switch).
written(first_value(_, number(Number)), Number).
written(first_value(Item, figure(Text)), Token) :- size(Item, Size), constant_figure(Text, Size, Token).
written(first_value(_, Text), padded_text(Text)).

written(bit(Bit), join(['''', Bit, '''B'])).

% The characters of an oversized string, as runs of equal ones.
spread(figure(Text), Size, [iterated(Size, text(Text))]) :- units(Text, [_]), !.
spread(figure(Text), Size, Runs) :- !, repeated(Text, Size, Whole), spread(Whole, Size, Runs).
spread(Text, Size, Runs) :-
    units(Text, Units),
    length(Units, Length),
    unit_runs(Units, Text, Given),
    Blanks is Size - Length,
    ( Blanks > 0 -> append(Given, [iterated(Blanks, quoted(' '))], Runs) ; Runs = Given ).

unit_runs([], _, []).
unit_runs([Unit|Units], Like, [iterated(Count, text(Text))|Runs]) :-
    leading(Units, Unit, 1, Count, Rest),
    with_units(Like, [Unit], Text),
    unit_runs(Rest, Like, Runs).
