% Other programs, named at run time, and the Language Environment's entry and exit.
% A load module is a program of that name, so these are calls through a V-constant.

macro_declarations(1).

macro(link, [ep=address, param=list(optional(address)), vl=word, mf=form, ignored([id, dcb, lsearch])]).
macro(load, [ep=address, ignored([dcb, lsearch, related])]).
macro(delete, [ep=address, ignored([related])]).
macro(xctl, [registers-optional(list(register)), ep=address, ignored([dcb, lsearch])]).
macro(ceeentry, [label, auto=text, base=list(register), parmreg=register,
                 ignored([ppa, main, nab, execops, plist, env, amode, rmode, export, rent, autoloc])]).
macro(ceeterm, [rc=text, modifier=text, ignored([mf])]).
macro(ceeppa, [command]).
macro(ceedsa, [ignored([sectype])]).
macro(ceecaa, []).

expand(link, [at(Name), Parameters, Last, Form]) -->
    { memberchk(Last-Mark, [omitted-omitted, '1'-vl]), Form \== list },
    [review([Name, ' keeps its storage between calls; LINK gives a module that is not reusable a fresh copy'])],
    expand(call, [at(Name), Parameters, Mark, Form]).
expand(load, [at(Name)]) -->
    inline(past, [entry-['V(', Name, ')']]),
    [asm(l, [0, local(entry)]), asm(la, [15, 0])].
expand(delete, [at(Name)]) -->
    [review([Name, ' stays loaded, and keeps its storage if it is called again']), asm(la, [15, 0])].

% A call, and then the return that the other program would have made.
expand(xctl, [Registers, at(Name)]) -->
    inline(past, [entry-['V(', Name, ')'], area-'18F''0''', back-'F''0''']),
    [asm(st, [14, local(back)]), asm(st, [13, [local(area), +, 4]]), asm(la, [13, local(area)]),
     asm(l, [15, local(entry)]), asm(balr, [14, 15]),
     asm(l, [13, [local(area), +, 4]]), asm(l, [14, local(back)])],
    restore(Registers, omitted),
    [asm(br, [14])].

% Standard linkage, with a save area and the automatic storage obtained for each call.
expand(ceeentry, [Label, Automatic, Bases, Parameters]) -->
    {   Label \== omitted,
        or_default(Automatic, 0, Asked),
        (   memberchk(Asked, [0, '0']) -> Length = 120 ; Length = Asked ),
        or_default(Bases, [reg(11, '11')], [Base|More])
    },
    [label(own), asm(csect, []), asm(stm, [14, 12, '12(13)']), asm(lr, [Base, 15]), asm(using, [Label, Base|More])],
    further_bases(More, Base),
    [service(obtain, [Length]), asm(st, [13, '4(,1)']), asm(st, [1, '8(,13)']),
     asm(lr, [14, 13]), asm(lr, [13, 1]), asm(l, [1, '24(,14)'])],
    if_given(Parameters, asm(lr, [Parameters, 1])).
expand(ceeterm, [Code, Modifier]) -->
    { memberchk(Modifier, [omitted, '0']) },
    termination_code(Code),
    [asm(l, [13, '4(,13)']), asm(l, [14, '12(,13)']), asm(lm, [0, 12, '20(13)']), asm(br, [14])].
expand(ceeppa, [_]) --> [asm(ds, ['0F'])].
expand(ceedsa, []) -->
    [label('CEEDSA'), asm(dsect, [])],
    fields([''-'30F']),
    [equate('CEEDSASZ', 120)].
expand(ceecaa, []) --> [label('CEECAA'), asm(dsect, [])].

further_bases([], _) --> [].
further_bases([Base|More], Previous) -->
    [asm(la, [Base, ['2048(,', Previous, ')']]), asm(la, [Base, ['2048(,', Base, ')']])],
    further_bases(More, Base).

% A number, a register in parentheses, or the name of a fullword.
termination_code(omitted) --> !, [asm(la, [15, 0])].
termination_code(Code) --> { sub_atom(Code, 0, 1, _, '(') }, !, [asm(lr, [15, Code])].
termination_code(Code) -->
    { atom_codes(Code, Digits), \+ ( member(Digit, Digits), ( Digit < 0'0 ; Digit > 0'9 ) ) },
    !,
    [asm(la, [15, Code])].
termination_code(Word) --> [asm(l, [15, Word])].
