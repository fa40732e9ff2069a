% Tests, switches, bits and named values.

% A relation, its symbol and its opposite.
relation(eq, =, ne).
relation(ne, '^=', eq).
relation(lt, <, ge).
relation(le, '<=', gt).
relation(gt, >, le).
relation(ge, >=, lt).

written(test(Test), Token) :- test(Test, Token).

test(Test, Token) :- test_form(Test, Token), !.

test_form(compare(As, Relation, Left, Right), infix(Symbol, Before, After)) :-
    relation(Relation, Symbol, _),
    compared(As, Relation, Left, Right, Before, After).
% SEX = MALE
test_form(holds(Condition, Subscripts), Token) :- as_comparison(Condition, Subscripts, Comparison), test(Comparison, Token).
% END_OF_DATA
test_form(holds(Condition, Subscripts), Token) :- bit_variable(Condition, Subscripts, Token).
% (UNSPEC(FLAGS) & '30'BX) ^= '00'BX
test_form(holds(condition(_, _, Item, bits(Mask, Which)), Subscripts), infix(Symbol, Masked, bits([Wanted]))) :-
    Masked = infix(&, bif('UNSPEC', [element(Item, Subscripts)]), bits([Mask])),
    ( Which == all -> Symbol = (=), Wanted = Mask ; Symbol = '^=', Wanted = 0 ).
% VERIFY(X, '0123456789') = 0
test_form(all_digits(Ref), infix(=, bif('VERIFY', [string(Ref), quoted('0123456789')]), 0)).
test_form(not(Test), Opposite) :- test(Test, Token), opposite(Token, Opposite).
test_form(and(Left, Right), infix(&, Before, After)) :- test(Left, Before), test(Right, After).
test_form(or(Left, Right), infix('|', Before, After)) :- test(Left, Before), test(Right, After).

opposite(infix(Symbol, Left, Right), infix(Other, Left, Right)) :- relation(_, Symbol, Relation), !, relation(Relation, Other, _).
opposite(infix(Symbol, Left, Right), infix(Other, Before, After)) :-
    !,
    ( Symbol == (&) -> Other = '|' ; Other = (&) ),
    opposite(Left, Before),
    opposite(Right, After).
opposite(prefix(^, Token), Token) :- !.
opposite(Token, prefix(^, Token)).

compared(numbers, _, Left, Right, Before, After) :- comparable(Left, Right, Before, After).
compared(strings, _, Left, Right, Before, After) :- strings(Left, Right, Before, After).
compared(addresses, _, Left, Right, address(Left), address(Right)).

strings(Left, Right, Before, After) :- string_beside(Left, Right, Before), string_beside(Right, Left, After).

string_beside(figure(Text), Other, beside(figure(Text), Length)) :- !, string_length_of(Other, Length).
string_beside(String, _, padded_text(String)).

as_comparison(Condition, Subscripts, compare(As, eq, ref(Item, Subscripts, all), Constant)) :-
    Condition = condition(_, _, Item, equals(Value)),
    ( Value = number(_) -> As = numbers ; As = strings ),
    constant(Condition, Constant).

constant(condition(Name, [], _, equals(Value)), named(Name, Value)) :- has(named_constants), Value \= figure(_), !.
constant(condition(_, _, _, equals(Value)), Value).

bit_variable(condition(Name, Owners, _, switch), Subscripts, element(item(Name, Owners, none, none), Subscripts)).
bit_variable(condition(Name, [], _, bits(_, _)), [], Name) :- noted(bit(Name)).

% '30'BX
written(bits(Bytes), join(['''', Digits, '''BX'])) :- maplist(hex_digits, Bytes, Digits).

hex_digits(Byte, [High, Low]) :-
    Upper is Byte >> 4,
    Lower is Byte /\ 15,
    sub_atom('0123456789ABCDEF', Upper, 1, _, High),
    sub_atom('0123456789ABCDEF', Lower, 1, _, Low).

% SEX = MALE;
action(set(holds(Condition, Subscripts), on)) -->
    { as_comparison(Condition, Subscripts, compare(As, _, Field, Constant)) },
    !,
    ( { As == numbers } -> action(assign(Field, Constant, [])) ; action(move(Constant, Field)) ).
% END_OF_DATA = '1'B;
action(set(holds(Condition, Subscripts), Setting)) -->
    { bit_variable(Condition, Subscripts, Bit), setting(Setting, Bit, Value) },
    !,
    say([Bit, =, Value]).
% UNSPEC(FLAGS) = UNSPEC(FLAGS) | '30'BX;
action(set(holds(condition(_, _, Item, bits(Mask, _)), Subscripts), Setting)) -->
    { masking(Setting, Mask, Operator, Operand) },
    change_bits(element(Item, Subscripts), Operator, [Operand]).

setting(on, _, bit(1)).
setting(off, _, bit(0)).
setting(toggle, Bit, prefix(^, Bit)).

masking(on, Mask, '|', Mask).
masking(off, Mask, &, Others) :- Others is 255 - Mask.
masking(toggle, Mask, xor, Mask).

change_bits(Field, Operator, Mask) -->
    { Bits = bif('UNSPEC', [Field]),
      ( Operator == xor -> Value = bif('BOOL', [Bits, bits(Mask), '''0110''B']) ; Value = infix(Operator, Bits, bits(Mask)) ) },
    say([Bits, =, Value]).

% Conditions are declared after the structure that holds their item.
note_conditions([], _) :- !.
note_conditions(Conditions, Copies) :- assertz(noted(conditions(Conditions, Copies))).

noted_conditions -->
    { retract(noted(conditions(Conditions, Copies))) },
    !,
    each(Conditions, named_value),
    named_bits(Conditions, Copies),
    noted_conditions.
noted_conditions --> [].

% DCL MALE CHAR(1) VALUE('M');
named_value(declare_condition(Condition, Comments)) -->
    { constant(Condition, named(Name, Value)) },
    !,
    { Value = number(Token)
    ->  digits(Value, Digits), Type = ['FIXED', fn('DEC', [Digits])]
    ;   string_length_of(Value, number(Length)), Type = fn('CHAR', [Length]), Token = text(Value) },
    each(Comments, comment),
    say(['DCL', Name, tab(28), Type, fn('VALUE', [Token])]).
named_value(_) --> [].

% DCL 1 FLAGS_bits BASED(ADDR(FLAGS)), 5 * BIT(2), 5 OVERDUE BIT(1);
named_bits(Conditions, single) -->
    { findall(Place-Condition, ( member(Condition, Conditions), one_bit(Condition, Place) ), Bits),
      keysort(Bits, Sorted),
      Sorted = [_-declare_condition(condition(_, _, Item, _), _)|_] },
    !,
    { view_name(Item, bits, Name) },
    line(['DCL 1', Name, tab(28), storage(overlay(Item)), 'UNALIGNED']),
    indent(bit_members(Sorted, 0)),
    [end([;])].
named_bits(_, _) --> [].

one_bit(declare_condition(condition(_, [], _, bits(Mask, _)), _), Place) :- between(0, 7, Place), Mask =:= 128 >> Place.

% A second name for a bit stays a mask.
bit_members([], _) --> [].
bit_members([Place-_|Bits], Used) --> { Place < Used }, !, bit_members(Bits, Used).
bit_members([Place-declare_condition(condition(Name, _, _, _), Comments)|Bits], Used) -->
    { Gap is Place - Used, Next is Place + 1, note(bit(Name)) },
    ( { Gap > 0 } -> [end([','])], line([5, *, tab(28), fn('BIT', [Gap])]) ; [] ),
    [end([','])],
    each(Comments, comment),
    line([5, Name, tab(28), 'BIT(1)']),
    bit_members(Bits, Next).
