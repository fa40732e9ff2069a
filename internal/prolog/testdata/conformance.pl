% Each clause of holds/1 must succeed, on this engine and on SWI-Prolog alike.
:- set_prolog_flag(double_quotes, codes).
:- dynamic counter/1, fact/2, seen/1.
:- op(700, xfx, ===>).

all(Template, Goal, Expected) :- findall(Template, Goal, Found), Found == Expected.
raises(Goal, Expected) :- catch((Goal, fail), error(Found, _), true), subsumes_term(Expected, Found).
three(1). three(2). three(3).
first(X) :- three(X), !.
first(4).
cut_in_branch(X) :- ( three(X), X > 1, ! ; X = 8 ).
cut_in_branch(9).
cut_in_condition(X) :- ( three(Y), !, Y > 1 -> X = then ; X = else ).
cut_in_condition(next).
set_in_branch(X) :- ( Y = 1 ; true ), ( var(Y) -> X = free ; X = Y ).
after_choice(X) :- Ten = 10, three(N), X is N * Ten.
locals(X) :- ( three(A), B = f(A), ( var(C) -> C = B ; true ), X = C ; D = g, X = D ).
kind(a, 1). kind(_, 2). kind(b, 3). kind(f(_), 4). kind(1, 5). kind([], 6). kind(a, 7). kind(f(_, _), 8). kind(_, 9). kind(c, 10).
count(0) :- !.
count(N) :- M is N - 1, count(M).
depth([], 0).
depth([_|Xs], N) :- depth(Xs, M), N is M + 1.
small(X) :- X < 3.
add(X, Y, Z) :- Z is X + Y.
by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).
counter(0).
greeting --> "hi ", name, ( "!" -> [] ; "." ).
name --> [C], { C >= 0'a, C =< 0'z }, !, name.
name --> [].
peek(C), [C] --> [C].
twice(G) --> G, call(G).
not_x --> \+ "x", [_].

holds(cut) :- all(X, first(X), [1]), all(X, cut_in_branch(X), [2]), all(X, cut_in_condition(X), [else, next]).
holds(call_is_opaque) :- all(X, (three(X), call(!)), [1, 2, 3]), all(X, call((three(X), !)), [1]).
holds(branch_variables) :- all(X, set_in_branch(X), [1, free]).
holds(frames_outlive_their_exit) :- all(X-Y, (after_choice(X), count(3), after_choice(Y), X + Y > 50), [30-30]).
holds(branch_locals) :- all(X, locals(X), [f(1), f(2), f(3), g]).
holds(negation) :- \+ three(4), \+ \+ X = 1, var(X), f(X, a) \= f(1, b), var(X), \+ ( fail -> true ).
holds(call_n) :- G = add(1), call(G, 2, 3), call(',', X = 1, Y = 2), X-Y == 1-2, call(call, atom, a).
holds(indexing) :- all(N, kind(a, N), [1, 2, 7, 9]), all(N, kind(c, N), [2, 9, 10]), all(N, kind(z, N), [2, 9]), all(N, kind(f(x), N), [2, 4, 9]).
holds(catch) :- catch((X = 1, throw(ball(X))), ball(Y), true), var(X), Y == 1.
holds(catch_passes_on) :- catch(catch(throw(a), b, fail), a, true).
holds(catch_ends_with_its_goal) :- catch((catch(three(_), _, X = inner), throw(a)), a, X = outer), X == outer.
holds(catch_resumes) :- all(X, catch((three(X), ( X > 1 -> throw(a) ; true )), a, X = caught), [1, caught]).
holds(errors) :-
    raises(_ is foo + 1, type_error(evaluable, foo/0)), raises(_ is _ + 1, instantiation_error),
    raises(_ is 1 // 0, evaluation_error(zero_divisor)), raises(missing(1), existence_error(procedure, missing/1)),
    raises(atom_length(_, _), instantiation_error), raises(call(1), type_error(callable, 1)),
    raises(assertz(three(4)), permission_error(_, _, _)), raises(number_codes(_, "1x"), syntax_error(_)),
    raises(arg(a, f(1), _), type_error(integer, a)), raises(_ is 1.5 mod 2, type_error(integer, 1.5)).
holds(bagof) :- all(K-L, bagof(V, member(K-V, [b-1, a-2, b-3]), L), [a-[2], b-[1, 3]]), \+ bagof(X, member(X, []), _).
holds(setof) :- setof(V, K^member(K-V, [b-3, a-2, b-3]), [2, 3]).
holds(update_view) :- all(N, (counter(N), M is N + 1, assertz(counter(M))), [0]), all(N, counter(N), [0, 1]).
holds(retract) :-
    forall(between(1, 20, N), (K is N mod 3, assertz(fact(K, N)))), asserta(fact(_, 0)), retract(fact(1, 7)),
    all(N, retract(fact(1, N)), [0, 1, 4, 10, 13, 16, 19]), \+ fact(1, _), retractall(fact(_, _)), \+ fact(_, _).
holds(clause) :- assertz((seen(X) :- three(X), X > 2)), seen(3), clause(seen(a), Body), Body == (three(a), a > 2), retract((seen(_) :- _)), \+ seen(_).
holds(current_predicate) :- all(N, current_predicate(three/N), [1]), \+ current_predicate(missing/1).
holds(grammar) :- phrase(greeting, "hi bob!"), \+ phrase(greeting, "hi Bob."), phrase(peek(C), "ab", "ab"), C == 0'a,
    phrase(twice(not_x), "ab"), \+ phrase(not_x, "x"), phrase(("a", name), "abc").
holds(integers) :- all(V, (member(E, [-7 // 2, -7 mod 2, -7 rem 2, -7 div 2, 2 ^ 62, 1 << 4, -16 >> 2, 6 /\ 3, 6 \/ 3, 6 xor 3, \ 0, abs(-2), sign(-5), min(1, 2), max(1, 2), - (3), 6 / 3, 2 ** 3, "a"]), V is E),
    [-3, 1, -1, -4, 4611686018427387904, 16, -4, 2, 7, 5, -1, 2, -1, 1, 2, -3, 2, 8, 97]).
holds(floats) :- all(V, (member(E, [7 / 2, 1.5 + 1, 1.5 - 1, 1.5 * 2, round(2.5), truncate(-2.5), floor(-2.5), sqrt(4), float(1)]), V is E), [3.5, 2.5, 0.5, 3.0, 3, -2, -3, 2.0, 1.0]), 1 =:= 1.0, 1 \== 1.0.
holds(order) :- msort([f(a, a), b, 2, g(a), 1.0, 1, a], [1.0, 1, 2, a, b, g(a), f(a, a)]), _ @< 1, compare(=, f(X), f(X)).
holds(terms) :- functor(T, f, 2), T = f(A, B), A \== B, f(1) =.. [f, 1], U =.. [g, A], copy_term(U-A, g(C)-D), C == D, C \== A,
    all(N-V, arg(N, f(a, b), V), [1-a, 2-b]), term_variables(f(B, A, B), [P, Q]), P-Q == B-A, \+ ground(T), \+ is_list([a|_]).
holds(syntax) :- X = (a ===> b), X =.. [===>, a, b], - 1 \== -1, 1 - 2 - 3 == -(-(1, 2), 3), 2 ^ 3 ^ 4 == ^(2, ^(3, 4)), a- -1 == -(a, -1),
    0''' == 39, 0'\n == 10, 0xFF == 255, 0b11 == 3, 'a''\x41\' == 'a\'A', [a|[b]] == [a, b], {a} == '{}'(a), f(- , a) =.. [f, -, a], 1.0e2 == 100.0.
holds(atoms) :- atom_length('\xe9\a', 2), atom_chars(A, [a, b]), A == ab, atom_codes(12, "12"), char_code(C, 97), C == a, upcase_atom('a-b', 'A-B'), downcase_atom('A', a),
    number_codes(N, " -12"), N == -12, atom_number('0x1F', 31), \+ atom_number(abc, _), term_to_atom(f('A', [1]), 'f(\'A\',[1])'), term_to_atom(T, 'g(X,X)'), T = g(1, O), O == 1.
holds(atom_concat) :- atom_concat(a, 1, a1), all(A+B, atom_concat(A, B, ab), [''+ab, a+b, ab+'']), all(A, atom_concat(A, b, abb), [ab]).
holds(sub_atom) :- all(B, sub_atom(abab, B, _, _, ab), [0, 2]), all(S, sub_atom(abc, _, 2, _, S), [ab, bc]), all(S, sub_atom(abc, _, _, 1, S), [ab, b, '']), \+ sub_atom(abc, _, 4, 0, _), \+ sub_atom(abc, 0, 2, _, a).
holds(atomic_list_concat) :- atomic_list_concat([a, 1], a1), atomic_list_concat([a, b], ', ', 'a, b'), atomic_list_concat(L, -, 'a--b'), L == [a, '', b].
holds(length) :- length([a], 1), length([a|T], 3), T = [_, _], \+ length([a, b|_], 1), length(L, N), N >= 2, !, L = [_, _].
holds(lists) :- append([[1], [2, 3]], L), all(A, append(A, _, [1]), [[], [1]]), nth0(1, L, 2), all(I, nth1(I, [a, b, a], a), [1, 3]), last(L, 3), reverse(L, [3, 2, 1]),
    select(2, L, [1, 3]), selectchk(2, L, [1, 3]), numlist(1, 3, L), sum_list(L, 6), max_list(L, 3), min_list(L, 1), flatten([1, [[2], []], 3], L), succ(P, 3), P == 2.
holds(sets) :- delete([a, b, a], a, [b]), subtract([a, b], [a], [b]), intersection([a, b], [b, c], [b]), union([a, b], [b, c], [a, b, c]), list_to_set([b, a, b], [b, a]).
holds(higher_order) :- include(small, [1, 5], [1]), exclude(small, [1, 5], [5]), partition(small, [1, 5], [1], [5]), maplist(small, [1]), maplist(add(1), [1], [2]),
    maplist(add, [1], [2], [3]), foldl(add, [1, 2], 0, 3), pairs_keys_values([a-1], [a], [1]).
holds(sorting) :- sort([c, a, c], [a, c]), keysort([b-2, a-1, b-1], [a-1, b-2, b-1]), sort(0, @>=, [1, 2, 2], [2, 2, 1]), predsort(by_length, [ccc, a, bb, d], [a, bb, ccc]).
holds(deep_recursion) :- count(2100000), numlist(1, 300000, L), depth(L, 300000), copy_term(L, M), L = M.
