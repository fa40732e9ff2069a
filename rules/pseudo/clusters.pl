% Indexed and relative files.

action(keyed(Verb, file(Name, _, _, _, _, _))) --> !, [line([Verb, Name])].
