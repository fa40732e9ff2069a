% Messages to the operator, and the end of a run.

macro_declarations(1).

macro(wto, [text-optional(string), mf=form, routcde=text, desc=text, label,
            ignored([mcsflag, linkage, cart, consid, consname, key, token])]).
macro(abend, [code-value, dump-optional(word), step-optional(word), kind-optional(word),
              ignored([reason, dumpopt, dumpopx])]).

% The program stores into the message, at 8 bytes from the label, so it has IBM's layout.
expand(wto, [quoted(Text), omitted, Routing, Descriptor, patched(_)]) -->
    !,
    [asm(cnop, [0, 4]), label(own), asm(b, [local(past)]), label(local(list))],
    message_list(Text, Routing, Descriptor),
    [label(local(past)), asm(ds, ['0H']), service(operator, [local(list)])].
expand(wto, [quoted(Text), omitted, _, _, _]) --> [service(message, [], [text(Text)])].
expand(wto, [quoted(Text), list, Routing, Descriptor, _]) -->
    [asm(ds, ['0F'])],
    message_list(Text, Routing, Descriptor).
expand(wto, [omitted, execute(List), _, _, _]) --> [service(operator, [List])].

expand(abend, [Code, _, _, Kind]) -->
    (   { Kind == system } -> [review('the system code is given as a user code')] ; [] ),
    [service(abend, [Code])].

% The length, the flags, the text, and room for the codes if there are any.
message_list(Text, Routing, Descriptor) -->
    { atom_length(Text, Characters), Length is Characters + 4 },
    [asm(dc, [['AL2(', Length, ')']])],
    (   { Routing == omitted, Descriptor == omitted }
    ->  [asm(dc, ['XL2''0000''']), asm(dc, [['C', quoted(Text)]])]
    ;   [asm(dc, ['XL2''8000''']), asm(dc, [['C', quoted(Text)]]), asm(dc, ['XL4''00'''])]
    ).
