"""What passbuck raises."""


class PassBuckError(ValueError):
    """Input that passbuck cannot use. The message names the cause."""


class GraphError(PassBuckError):
    """The graph or its root is not of the kind that the function needs."""


class TooLargeError(PassBuckError):
    """The work would pass a stated limit."""


class ReadError(PassBuckError):
    """A file is unreadable, malformed or ambiguous."""


def show(value: object) -> str:
    """A value as a message quotes it: short, and on one line."""
    try:
        text = repr(value)
    except ValueError:
        return "(a huge number)"
    return text if len(text) <= 60 else text[:57] + "..."
