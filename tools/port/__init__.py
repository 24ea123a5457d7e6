"""`make check-port`, which holds a program in any language to our answers.

`cases` has the trees, `program` runs the port on them, `verdict` compares the answers,
and `causes` guesses what is wrong. These need only the standard library.
"""
