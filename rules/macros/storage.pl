% Storage obtained at run time. A request never fails, and a subpool or place makes no difference.

macro_declarations(1).

macro(getmain, [request-optional(word), lv=value, a=address, ignored([sp, loc, bndry, key, related, owner])]).
macro(freemain, [request-optional(word), lv=value, a=address, ignored([sp, key, related])]).
macro(storage, [request-word, length=value, addr=address, rtcd=address,
                ignored([sp, loc, bndry, key, cond, related, owner, linkage, callrky])]).

% The register forms leave the address in register 1, and the element forms in the word at A.
expand(getmain, [Request, Length, omitted]) -->
    { register_request(Request) },
    obtain(Length).
expand(getmain, [Request, Length, at(Word)]) -->
    { element_request(Request) ; Request == omitted },
    obtain(Length),
    [asm(st, [1, Word])].
expand(getmain, [Request, Length, via(Number, Name)]) -->
    { element_request(Request) },
    load_address(14, via(Number, Name)),
    { Length \= reg(14, _) },
    obtain(Length),
    [asm(st, [1, '0(,14)'])].

% A=(R5) is the address itself in the register forms. Otherwise A names a word that holds it.
expand(freemain, [Request, omitted, omitted]) -->
    { register_request(Request) },
    free_subpool.
expand(freemain, [Request, Length, Address]) -->
    { register_request(Request), or_default(Address, via(1, '1'), Given) },
    release(Given, Length).
expand(freemain, [Request, Length, Word]) -->
    { element_request(Request), Word \== omitted },
    release(at(Word), Length).

expand(storage, [obtain, Length, Address, Code]) -->
    obtain(Length),
    keep_result(1, Address),
    keep_result(15, Code).
expand(storage, [release, omitted, omitted, Code]) -->
    free_subpool,
    keep_result(15, Code).
expand(storage, [release, Length, Address, Code]) -->
    release(Address, Length),
    keep_result(15, Code).

register_request(Request) :- memberchk(Request, [omitted, r, ru, rc]).

element_request(Request) :- memberchk(Request, [e, eu, ec]).

obtain(Length) --> { storage_length(Length, Bytes) }, [service(obtain, [Bytes])].

release(via(Number, Name), Length) -->
    { storage_length(Length, Bytes) },
    [service(release, [via(Number, Name), Bytes])].
release(at(Word), reg(1, _)) -->
    !,
    [asm(lr, [0, 1])],
    release(at(Word), reg(0, '0')).
release(at(Word), Length) -->
    [asm(l, [1, Word])],
    release(via(1, '1'), Length).

free_subpool --> [note('the subpool is kept until the run ends'), asm(la, [15, 0])].

% 4K and 1M are lengths too.
storage_length(value(Text), value([Digits, *, Factor])) :-
    member(Unit-Factor, ['K'-1024, 'M'-1048576]),
    atom_concat(Digits, Unit, Text),
    atom_codes(Digits, [First|Rest]),
    \+ ( member(Code, [First|Rest]), ( Code < 0'0 ; Code > 0'9 ) ),
    !.
storage_length(Length, Length) :- Length \== omitted.

keep_result(_, omitted) --> [].
keep_result(Register, at(Word)) --> [asm(st, [Register, Word])].
keep_result(Register, via(Register, _)) --> !.
keep_result(Register, via(_, Target)) --> [asm(lr, [Target, Register])].
