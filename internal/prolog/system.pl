% The built-in predicates that are written in Prolog. A program cannot change them.

once(Goal) :- call(Goal), !.
ignore(Goal) :- ( call(Goal) -> true ; true ).
not(Goal) :- \+ call(Goal).
forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).
_ ^ Goal :- call(Goal).

repeat.
repeat :- repeat.

catch(Goal, Catcher, Recovery) :-
    (   '$enter_catch'(Left), call(Goal), '$leave_catch'(Left)
    ;   '$caught'(Ball, Exception),
        ( Ball = Catcher -> call(Recovery) ; '$rethrow'(Exception) )
    ).

phrase(Body, List) :- phrase(Body, List, []).
phrase(Body, List, Rest) :- '$grammar_body'(Body, List, Rest, Goal), call(Goal).

% All solutions

findall(Template, Goal, List) :- findall(Template, Goal, List, []).
findall(Template, Goal, List, Tail) :-
    '$new_bag'(Bag),
    ( call(Goal), '$add_to_bag'(Bag, Template), fail ; '$bag_list'(Bag, List, Tail) ).

setof(Template, Goal, Set) :- bagof(Template, Goal, List), sort(List, Set).

bagof(Template, Quantified, List) :-
    '$strip_quantifiers'(Quantified, Goal, Template, Bound),
    term_variables(Bound, BoundVars),
    term_variables(BoundVars-Goal, AllVars),
    '$append'(BoundVars, Free, AllVars),
    findall(Free-Template, Goal, Pairs),
    keysort(Pairs, Sorted),
    '$groups'(Sorted, Groups),
    '$member'(Free-List, Groups).

'$strip_quantifiers'(Quantified, Goal, Bound0, Bound) :-
    (   nonvar(Quantified), Quantified = Vars^Inner
    ->  '$strip_quantifiers'(Inner, Goal, Vars-Bound0, Bound)
    ;   Goal = Quantified, Bound = Bound0
    ).

'$groups'([], []).
'$groups'([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    '$same_key'(Pairs, Key, Values, Others),
    '$groups'(Others, Groups).

% Equal keys are adjacent; keys that differ only in their variables need not be.
'$same_key'([], _, [], []).
'$same_key'([Next-Value|Pairs], Key, Values, Others) :-
    (   subsumes_term(Key, Next), subsumes_term(Next, Key)
    ->  Key = Next, Values = [Value|More], '$same_key'(Pairs, Key, More, Others)
    ;   ground(Key)
    ->  Values = [], Others = [Next-Value|Pairs]
    ;   Others = [Next-Value|More], '$same_key'(Pairs, Key, Values, More)
    ).

% The database

clause(Head, Body) :- '$clause'(Head, Body, _).

retract(Clause) :-
    ( nonvar(Clause), Clause = (Head :- Body) -> true ; Head = Clause, Body = true ),
    '$make_dynamic'(Head), '$clause'(Head, Body, Found), '$erase'(Found).

retractall(Head) :- ( retract((Head :- _)), fail ; true ).

current_predicate(Name/Arity) :- '$predicates'(Name, All), '$member'(Name/Arity, All).

'$clause'(Head, Body, Found) :-
    '$candidates'(Head, Clauses), '$each_clause'(Clauses, Found), '$clause_parts'(Found, Head, Body).

'$each_clause'(Clauses, Found) :-
    '$next_clause'(Clauses, First, Rest),
    ( Rest == [] -> Found = First ; ( Found = First ; '$each_clause'(Rest, Found) ) ).

% Terms and text

subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), General = Specific, term_variables(Before, After), Before == After ).

arg(N, Term, Arg) :-
    ( var(N) -> functor(Term, _, Arity), '$between'(1, Arity, N) ; true ),
    '$arg'(N, Term, Arg).

sub_atom(Atom, Before, Length, After, Part) :-
    '$sub_atoms'(Atom, Before, Length, After, Part, Answers),
    '$member'(s(Before, Length, After, Part), Answers).

atom_concat(Front, Back, Whole) :-
    (   nonvar(Front), nonvar(Back) -> atomic_list_concat([Front, Back], Whole)
    ;   nonvar(Back) -> sub_atom(Whole, Length, _, 0, Back), sub_atom(Whole, 0, Length, _, Front)
    ;   sub_atom(Whole, 0, Length, _, Front), sub_atom(Whole, Length, _, 0, Back)
    ).

% Lists

sort(List, Set) :- sort(0, @<, List, Set).
msort(List, Sorted) :- sort(0, @=<, List, Sorted).
keysort(Pairs, Sorted) :- sort(1, @=<, Pairs, Sorted).

length(List, Length) :-
    '$skip_list'(List, Known, Tail),
    (   Tail == [] -> Length = Known
    ;   nonvar(Tail) -> throw(error(type_error(list, List), length/2))
    ;   ( var(Length) -> '$between'(Known, inf, Length) ; Length >= Known ),
        Missing is Length - Known, functor(Blanks, f, Missing), Blanks =.. [_|Tail]
    ).

'$append'([], List, List).
'$append'([X|Xs], List, [X|Rest]) :- '$append'(Xs, List, Rest).

% Looking one cell ahead leaves no choice at the last element.
'$member'(X, [First|Rest]) :- '$member'(Rest, X, First).
'$member'(_, X, X).
'$member'([Next|Rest], X, _) :- '$member'(Rest, X, Next).

'$between'(Low, High, N) :-
    (   Low == High -> N = Low
    ;   ( High == inf -> true ; Low < High ),
        ( N = Low ; Next is Low + 1, '$between'(Next, High, N) )
    ).
