"""What passbuck raises. Every error is a ValueError whose message names the cause."""


class PassBuckError(ValueError):
    """Input that passbuck cannot use. The message names the cause."""


class GraphError(PassBuckError):
    """The graph or its root is not of the kind that the function needs."""


class TooLargeError(PassBuckError):
    """The work would pass a stated limit."""


class ReadError(PassBuckError):
    """A file is unreadable, malformed or ambiguous."""


def show(value: object) -> str:
    """A value as a message quotes it: short, and on one line.

    The input may be very long, and Python refuses to print an integer of more than
    4,300 digits.
    """
    try:
        text = repr(value).replace("\n", " ")
    except ValueError:
        return "(a huge number)"
    return text if len(text) <= 60 else text[:57] + "..."
