"""What the package raises and warns of."""


class CoexistError(RuntimeError):
    """A call failed, or the engine was not found."""


class CoexistWarning(UserWarning):
    """A result is probably not what was meant, or a network was left out."""
