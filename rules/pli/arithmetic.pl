% Numbers. PL/I gives each result a precision, and converts a decimal operand that meets a binary
% one. So an expression is either a word, all in 32-bit binary, or all decimal and wide enough.

% The most digits that a value has, and whether it can be negative.
range(number(Number), Digits, Sign) :-
    atomic_list_concat([Number], Text),
    atom_length(Text, Length),
    ( sub_atom(Text, 0, 1, _, -) -> Digits is Length - 1, Sign = signed ; Digits = Length, Sign = unsigned ).
range(named(_, Number), Digits, Sign) :- range(Number, Digits, Sign).
range(ref(item(_, _, type(_, _, Digits, _, Sign, _), _), _, _), Digits, Sign).
range(arithmetic(_, _, _, range(Digits, Sign)), Digits, Sign).
range(code(_), 3, unsigned).
range(return_code, 10, signed).
range(builtin(_), 10, signed).

digits(Value, Digits) :- range(Value, Digits, _), !.

% An operation that the rules make up themselves.
operation(add, Value, number(0), Value) :- !.
operation(add, number(Left), number(Right), number(Sum)) :- integer(Left), integer(Right), !, Sum is Left + Right.
operation(Operator, Left, Right, arithmetic(Operator, Left, Right, range(Digits, signed))) :-
    digits(Left, Before),
    digits(Right, After),
    result_digits(Operator, Before, After, Digits).

result_digits(add, Left, Right, Digits) :- Digits is max(Left, Right) + 1.
result_digits(subtract, Left, Right, Digits) :- Digits is max(Left, Right) + 1.
result_digits(multiply, Left, Right, Digits) :- Digits is Left + Right.
result_digits(quotient, Digits, _, Digits).
result_digits(remainder, _, Digits, Digits).
result_digits(modulo, _, Digits, Digits).

% A value plus a small integer, folded into a constant that it ends with.
shifted(number(Number), By, number(Sum)) :- !, Sum is Number + By.
shifted(arithmetic(add, Value, number(Number), _), By, Sum) :- integer(Number), !, Total is Number + By, shifted(Value, Total, Sum).
shifted(Value, By, Sum) :- By < 0, !, Less is -By, operation(subtract, Value, number(Less), Sum).
shifted(Value, By, Sum) :- operation(add, Value, number(By), Sum).

% A floor is a quotient whose dividend is not negative, or is a multiple of the divisor.
simplified(arithmetic(floor, Left, Right, Range), arithmetic(quotient, Left, Right, Range)) :- range(Left, _, unsigned), !.
simplified(arithmetic(floor, Left, Right, Range), arithmetic(quotient, Multiple, Right, Range)) :-
    operation(modulo, Left, Right, Excess),
    operation(subtract, Left, Excess, Multiple).

ring_operator(add, +).
ring_operator(subtract, -).
ring_operator(multiply, *).

% word(Value, Need, Token) holds if binary arithmetic gives the value: in full where
% Need is exact, and in its low 32 bits where Need is low.
word(number(Number), _, Number) :- integer(Number), abs(Number) =< 2147483647.
word(named(Name, Number), Need, Name) :- word(Number, Need, _).
word(ref(Item, Subscripts, all), _, stored_word(Item, Subscripts)) :- word_item(Item).
word(code(Ref), _, code_of(string(Ref))).
word(return_code, _, bif('PLIRETV', [])).
word(builtin(Token), _, Token).
word(arithmetic(Operator, Left, Right, range(Digits, Sign)), Need, Token) :-
    (   simplified(arithmetic(Operator, Left, Right, range(Digits, Sign)), Simpler)
    ->  word(Simpler, Need, Token)
    ;   ( Digits < 10 -> Enough = low ; Enough = Need ),
        word_operation(Operator, Left, Right, Enough, Token)
    ),
    !.

word_item(item(_, _, type(Kind, Size, _, _, Sign, _), _)) :- binary_kind(Kind), ( Size < 4 -> true ; Size =:= 4, Sign == signed ).

word_operation(Operator, Left, Right, low, infix(Symbol, Before, After)) :-
    ring_operator(Operator, Symbol), word(Left, low, Before), word(Right, low, After).
word_operation(negate, Value, _, low, prefix(-, Token)) :- word(Value, low, Token).
word_operation(absolute, Value, _, low, magnitude(word, Token)) :- word(Value, exact, Token).
word_operation(modulo, Value, number(4294967296), low, Token) :- word(Value, low, Token).
word_operation(modulo, Value, number(2147483648), _, bif('IAND', [Token, 2147483647])) :- word(Value, low, Token).
word_operation(modulo, Value, number(Power), _, word_function(modulo, Token, Power)) :-
    word(number(Power), exact, _), Power /\ (Power - 1) =:= 0, !, word(Value, low, Token).
word_operation(Operator, Left, Right, _, word_function(Operator, Before, After)) :-
    memberchk(Operator, [quotient, remainder, modulo, least]), word(Left, exact, Before), word(Right, exact, After).

written(stored_word(Item, Subscripts), element(Item, Subscripts)).
written(magnitude(_, Token), bif('ABS', [Token])).
written(word_function(quotient, Left, Right), bif('DIVIDE', [Left, Right, 31])).
written(word_function(Operator, Left, Right), bif(Name, [Left, Right])) :- function(Operator, Name).

function(remainder, 'REM').
function(modulo, 'MOD').
function(least, 'MIN').

% A value that is known to fit a word, such as a subscript.
written(word(Value), Token) :- as_word(Value, Token).

as_word(Value, Token) :- word(Value, low, Token), !.
as_word(Value, bif('BIN', [Token, 31])) :- decimal(Value, Token).

% The low bits of a value, as a binary field of this size and sign holds them.
wrapped(Value, 4, signed, Value) :- word(Value, low, _), !.
wrapped(Value, Size, unsigned, Low) :- !, modulus(Size, _, Whole), operation(modulo, Value, number(Whole), Low).
wrapped(Value, Size, signed, Low) :-
    modulus(Size, Half, Whole),
    operation(add, Value, number(Half), Raised),
    operation(modulo, Raised, number(Whole), Residue),
    operation(subtract, Residue, number(Half), Low).

modulus(1, 128, 256).
modulus(2, 32768, 65536).
modulus(4, 2147483648, 4294967296).
modulus(8, '9223372036854775808', '18446744073709551616').

% A value in decimal arithmetic. Under LIMITS(FIXEDDEC(31)) a sum or product keeps all its digits.
decimal(Value, Token) :- decimal_form(Value, Token), !.

decimal_form(number(Number), prefix(-, Magnitude)) :- atom(Number), atom_concat(-, Magnitude, Number).
decimal_form(number(Number), Number).
decimal_form(named(Name, _), Name).
decimal_form(Value, converted(Token, Digits)) :- word(Value, exact, Token), digits(Value, Digits).
decimal_form(ref(Item, Subscripts, all), stored_decimal(Item, Subscripts)).
decimal_form(Value, Token) :- simplified(Value, Simpler), decimal(Simpler, Token).
decimal_form(arithmetic(negate, Value, _, _), prefix(-, Token)) :- decimal(Value, Token).
decimal_form(arithmetic(absolute, Value, _, _), magnitude(decimal, Token)) :- decimal(Value, Token).
decimal_form(arithmetic(Operator, Left, Right, _), Token) :-
    decimal(Left, Before),
    decimal(Right, After),
    digits(Left, Digits),
    ( ring_operator(Operator, Symbol) -> Token = infix(Symbol, Before, After) ; Token = decimal_function(Operator, Before, After, Digits) ).

written(converted(Token, Digits), bif('DEC', [Token, Digits])).
written(stored_decimal(Item, Subscripts), converted(element(Item, Subscripts), Digits)) :-
    Item = item(_, _, type(Kind, _, Digits, _, _, _), _),
    binary_kind(Kind).
written(stored_decimal(Item, Subscripts), element(Item, Subscripts)).
% DIVIDE(A, B, 9): A / B would keep decimals, and leave no room for the digits of what follows.
written(decimal_function(quotient, Left, Right, Digits), bif('DIVIDE', [Left, Right, Room])) :- limit(digits, Most), Room is min(Digits, Most).
% ROUND(DIVIDE(A, B, 10, 1), 0)
written(decimal_function(rounded, Left, Right, Digits), bif('ROUND', [bif('DIVIDE', [Left, Right, Room, 1]), 0])) :-
    limit(digits, Most),
    Room is min(Digits + 1, Most),
    ( Digits < Most -> true ; note(lacks('rounding needs a digit more than the 31 that PL/I allows')) ).
written(decimal_function(Operator, Left, Right, _), bif(Name, [Left, Right])) :- function(Operator, Name).

% Two numbers in one kind of arithmetic.
comparable(Left, Right, Before, After) :- word(Left, exact, Before), word(Right, exact, After), !.
comparable(Left, Right, Before, After) :- decimal(Left, Before), decimal(Right, After).

action(assign(To, arithmetic(_, Left, Right, Range), Options)) -->
    { select(rounded, Options, Others) },
    !,
    action(assign(To, arithmetic(rounded, Left, Right, Range), Others)).
action(assign(ref(Item, Subscripts, all), Value, Options)) -->
    { Item = item(_, _, type(Kind, _, _, _, _, _), _), unsigned_value(Item, Value, Kept) },
    store(Kind, Item, Subscripts, Kept, Options).
% R = REM(A, B); Q = A / B; by way of a work field if each result could change an operand
action(divide(Dividend, Divisor, Quotient, Remainder)) -->
    { operation(quotient, Dividend, Divisor, Whole), operation(remainder, Dividend, Divisor, Rest) },
    (   { apart(Quotient, [Dividend, Divisor, Remainder]) }
    ->  action(assign(Quotient, Whole, [])), action(assign(Remainder, Rest, []))
    ;   { apart(Remainder, [Dividend, Divisor, Quotient]) }
    ->  action(assign(Remainder, Rest, [])), action(assign(Quotient, Whole, []))
    ;   { held_remainder(Remainder, Held) },
        action(assign(Held, Rest, [])), action(assign(Quotient, Whole, [])), action(assign(Remainder, Held, []))
    ).

% No store into a field can change these values.
apart(ref(item(_, _, _, home(static, _, _, Area, _)), _, _), Values) :- \+ ( member(Value, Values), may_read(Value, Area) ).

may_read(ref(item(_, _, _, home(Class, _, _, Own, _)), Subscripts, _), Area) :-
    ( Own == Area ; Class == based ; Class == parameter ; member(Subscript, Subscripts), may_read(Subscript, Area) ).
may_read(arithmetic(_, Left, Right, _), Area) :- ( may_read(Left, Area) ; may_read(Right, Area) ).

held_remainder(ref(Item, _, _), Held) :-
    Item = item(_, _, type(Kind, Size, Digits, Scale, Sign, _), _),
    view_name(Item, held, Name),
    work_field(Name, type(Kind, Size, Digits, Scale, Sign, private), Held).

% A decimal field without a sign takes the magnitude.
unsigned_value(Item, Value, arithmetic(absolute, Value, none, range(Digits, unsigned))) :-
    signless(Item),
    range(Value, Digits, signed),
    !.
unsigned_value(_, Value, Value).

signless(item(_, _, type(edited(Symbols), _, _, _, _, _), _)) :-
    !,
    \+ ( member(Sign, [minus, floating_minus, credit, debit]), memberchk(Sign, Symbols) ).
signless(item(_, _, type(Kind, _, _, _, unsigned, _), _)) :- \+ binary_kind(Kind).

% I = I + 1;
store(Kind, Item, Subscripts, Value, Options) -->
    { binary_kind(Kind) },
    !,
    { Item = item(_, _, type(_, Size, _, _, Sign, _), _),
      ( memberchk(wraps, Options) -> wrapped(Value, Size, Sign, Kept) ; Kept = Value ),
      ( word_item(Item) -> Need = low ; Need = exact ),
      ( word(Kept, Need, Token) -> true ; decimal(Kept, Token) ) },
    say([element(Item, Subscripts), =, Token]).
% PRICE = CENTS * 0.01;
store(edited(_), Item, Subscripts, Value, Options) -->
    { memberchk(decimals(Places), Options) },
    !,
    { decimal(Value, Token) },
    say([element(Item, Subscripts), =, infix(*, Token, unit(Places))]).
% TOTAL = AMOUNT + 0; a plain copy might keep a sign F
store(Kind, Item, Subscripts, Value, Options) -->
    { select(signs, Options, Others), Value = ref(_, _, _), digits(Value, Digits) },
    !,
    store(Kind, Item, Subscripts, arithmetic(add, Value, number(0), range(Digits, signed)), Others).
% TOTAL = TOTAL + AMOUNT;
store(Kind, Item, Subscripts, Value, _) -->
    { Kind \= edited(_), plain_quotient(Value, Token) -> true ; word(Value, exact, Token) -> true ; decimal(Value, Token) },
    say([element(Item, Subscripts), =, Token]),
    sign_f(Item, Subscripts).

% SHARE = TOTAL / 6: the assignment drops the decimals.
plain_quotient(arithmetic(quotient, Left, Right, _), infix(/, Dividend, Divisor)) :-
    Left = ref(Item, _, _),
    kind(Item, Kind),
    \+ binary_kind(Kind),
    decimal(Left, Dividend),
    decimal(Right, Divisor).

% 0.01
written(unit(Places), join(['0.', Zeros, 1])) :- Count is Places - 1, copies(Count, 0, Zeros).

% UNSPEC(X) = UNSPEC(X) | '00000F'BX;
sign_f(Item, Subscripts) -->
    { signed_f(Item) },
    !,
    { size(Item, Size), Leading is Size - 1, copies(Leading, 0, Zeros), append(Zeros, [15], Mask) },
    change_bits(element(Item, Subscripts), '|', Mask).
sign_f(_, _) --> [].
