% Indexed and relative files. These clauses come before those for sequential files in files.pl.

% SELECT MASTER ASSIGN TO MASTER ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY MASTER-key FILE STATUS MASTER-status.
select_entry(file(Name, DD, Line, Traits, _, _)) -->
    { memberchk(cluster(Kind, Key, Status), Traits) }, !,
    {   ( memberchk(opened(update), Traits), \+ memberchk(opened(input), Traits) -> Optional = 'OPTIONAL' ; Optional = [] ),
        assigned(DD, Assigned), cluster_words(Kind, Organization, KeyIs)
    },
    reference(Key, KeyName), reference(Status, StatusName),
    [from(Line, none, [line([['SELECT', Optional, Name], ['ASSIGN TO', Assigned], Organization, 'ACCESS DYNAMIC',
        [KeyIs, KeyName], ['FILE STATUS', StatusName], glue('.')])])].

cluster_words(indexed, 'ORGANIZATION INDEXED', 'RECORD KEY').
cluster_words(relative, 'ORGANIZATION RELATIVE', 'RELATIVE KEY').

% FD  MASTER RECORD VARYING FROM 6 TO 80 DEPENDING ON MASTER-length.
file_description(Storage, File) -->
    { File = file(Name, _, Line, Traits, Record, Length), memberchk(cluster(_, _, _), Traits) }, !,
    { in_section(file(Name), [File], Storage, Records) },
    (   { Length == none } -> { Varying = [] }
    ;   { size_of(Record, number(Most)), memberchk(shortest(Least), Traits) }, reference(Length, Count),
        { Varying = [['RECORD VARYING FROM', Least, 'TO', Most], ['DEPENDING ON', Count]] }
    ),
    [from(Line, none, [line([['FD ', Name], Varying, glue('.')])])],
    roots(Records).

% READ MASTER NEXT
action(keyed(read, file(Name, _, _, _, _, _))) --> !, line(['READ', Name]).
action(keyed(read_next, file(Name, _, _, _, _, _))) --> !, line(['READ', Name, 'NEXT']).
action(keyed(write, File)) --> !, put('WRITE', File, none).
action(keyed(rewrite, File)) --> !, put('REWRITE', File, none).
action(keyed(delete, file(Name, _, _, _, _, _))) --> !, line(['DELETE', Name]).

% START MASTER KEY NOT < MASTER-key
action(keyed(Start, file(Name, _, _, Traits, _, _))) -->
    { memberchk(Start-Relation, [start_at-'KEY =', start_from-'KEY NOT <', start_after-'KEY >']),
      memberchk(cluster(_, Key, _), Traits) },
    reference(Key, KeyName), line([['START', Name], [Relation, KeyName]]).
