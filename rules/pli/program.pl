% The external procedure, its entry points and its internal procedures.
% The statements are printed first, since they say what must be declared for them.

program(program(Name, Traits, Comments, Page, Parameters, Files, Storage, [Main|Internal])) -->
    { retractall(noted(_)),
      forall(member(Fact, [program(Name), Page|Traits]), note(Fact)),
      note_files(Files, [Main|Internal]),
      phrase(each(Storage, area), Declarations),
      phrase(main_line(Main), MainLine),
      phrase(each(Internal, procedure), Procedures),
      phrase(prologue(Parameters), Prologue),
      phrase(each(Files, file_declaration), FileDeclarations),
      Name = external(_, Label) },
    compiler_options,
    each(Comments, comment),
    heading(Name, Parameters),
    indent(( items(FileDeclarations), called_programs, items(Declarations), noted_declarations, built_in_functions )),
    [blank],
    indent(items(Prologue)), items(MainLine), main_line_end(Main), items(Procedures),
    indent(included_routines),
    say(['END', Label]).

% *PROCESS PREFIX(NOFOFL): digits that a field has no room for are dropped, as the machine drops them.
compiler_options --> [include('options.inc')].

condition_prefix --> [].

heading(Name, Parameters) -->
    { Name = external(_, Label), ( noted(main) -> main_heading(Tokens) ; entry_heading('PROC', Name, Parameters, Tokens) ) },
    condition_prefix,
    say([label(Label), Tokens]).

% PROC(job_parm) OPTIONS(MAIN NOEXECOPS)
main_heading([fn('PROC', [made(job, parm)]), fn('OPTIONS', [Options])]) :- noted(parm(_)), !, parm_options(Options).
main_heading(['PROC', 'OPTIONS(MAIN)']).

parm_options('MAIN NOEXECOPS').

% PROC(A, B) EXTERNAL('LONGNAME') OPTIONS(ASSEMBLER RETCODE)
entry_heading(Keyword, Name, Parameters, [listed(Keyword, Names), link_name(Name), Linkage]) :-
    maplist(parameter_name, Parameters, Names),
    linkage(Linkage).

parameter_name(item(_, _, _, home(_, _, _, Area, _)), Name) :- ( by_address -> Name = made(Area, arg) ; Name = Area ).

% A program that may be given too few arguments takes the words of their list, to see where that ends.
by_address :- noted(optional(_)), !.

address_parameter('POINTER BYVALUE').

% IF BINARYVALUE(A_ptr) > 0 THEN B_ptr = B_arg; ELSE B_ptr = SYSNULL();
take_arguments([], _) --> !.
take_arguments([Item|Items], Previous) -->
    { parameter_name(Item, Argument), Take = [pointer(Item), =, Argument] },
    (   { Previous \== none, noted(optional(_)) }
    ->  { more_arguments(Previous, Test) }, choice(Test, say(Take), say([pointer(Item), =, address(null)]))
    ;   say(Take)
    ),
    take_arguments(Items, Item).

% The last word has its high bit on.
more_arguments(Previous, infix(>, bif('BINARYVALUE', [pointer(Previous)]), 0)).

% A plain list of addresses, and the return code in register 15.
linkage('OPTIONS(ASSEMBLER RETCODE)').

% EXTERNAL('NAME'), where the compiler would not arrive at that name by itself
written(link_name(external(Source, Name)), []) :- Source == Name, atom_length(Name, Length), limit(external_name, Most), Length =< Most.
written(link_name(external(Source, _)), fn('EXTERNAL', [quoted(Source)])).
% NAME, or NAME(A, B)
written(listed(Name, []), Name).
written(listed(Name, [First|Rest]), fn(Name, [First|Rest])).

% DCL SUB ENTRY OPTIONS(ASSEMBLER RETCODE);
called_programs -->
    { findall(Name, ( noted(calls(Name)), \+ noted(program(Name)), \+ noted(entry(Name, _)) ), Names) },
    each(Names, called_program).

called_program(Name) --> { Name = external(_, Label), linkage(Linkage) }, say(['DCL', Label, 'ENTRY', link_name(Name), Linkage]).

% DCL (ADDR, SUBSTR) BUILTIN;
built_in_functions -->
    { findall(Name, noted(built_in(Name)), Names), sort(Names, Sorted) },
    ( { Sorted == [] } -> [] ; say(['DCL', parens(commas(Sorted)), 'BUILTIN']) ).

% What every entry point does first.
prologue(Parameters) --> host_prologue, ( { by_address } -> take_arguments(Parameters, none) ; [] ), end_of_file_units.

host_prologue --> [].

main_line(procedure(_, _, Comments, Statements)) --> indent(each(Comments, comment)), each(Statements, outermost).

% An internal procedure ends the program by way of a label here. No label may be left to name the next procedure.
main_line_end(_) --> { noted(exit(Label)) }, !, line(label(Label)), indent(say('RETURN')).
main_line_end(procedure(_, _, _, Statements)) --> { last(Statements, statement(_, _, Action)), leaves(Action) }, !.
main_line_end(_) --> indent(say('RETURN')).

leaves(go_back(_, _)).
leaves(go_to(_)).

% NAME: PROC; ... END NAME;
procedure(procedure(callee(Name, _, _), Line, Comments, Statements)) -->
    [blank],
    from(Line, procedure(Name), ( each(Comments, comment), say([label(Name), 'PROC']) )),
    each(Statements, outermost),
    say(['END', Name]).

% Labels and entry points stand in the margin.
outermost(Statement) --> { Statement = statement(_, _, label(_)) }, !, statement(Statement).
outermost(Statement) --> { Statement = statement(_, _, entry(_, _)) }, !, [blank], statement(Statement).
outermost(Statement) --> indent(statement(Statement)).

statement(statement(Line, Comments, Action)) --> from(Line, Action, ( each(Comments, comment), action(Action) )).
