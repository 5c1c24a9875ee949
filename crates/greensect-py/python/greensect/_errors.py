"""What the module raises and warns of."""


class GreensectError(ValueError):
    """A call or its input is wrong. The message gives the place, the cause and the remedy."""

    __module__ = "greensect"


class GreensectWarning(UserWarning):
    """Something was assumed, changed or left out."""

    __module__ = "greensect"


class KeywordError(GreensectError, TypeError):
    """A keyword is unknown, which Python's own functions answer with a TypeError."""


def message(cause: str, remedy: str) -> str:
    return f"{cause}\n  help: {remedy}"
