"""What the client raises, and what it warns with."""

USAGE_CODES = {
    "invalid-input",
    "invalid-configuration",
    "invalid-option",
    "invalid-plugin",
    "not-loaded",
    "unknown-solver",
    "unsupported",
}


class NearpolyError(Exception):
    """Any error of nearpoly, with a `code` such as "time-limit" or "solver-failed".

    The codes are those of a batch, and "command-not-found" and "command-failed".
    """

    __module__ = "nearpoly"

    def __init__(self, message: str, code: str = "internal") -> None:
        super().__init__(message)
        self.code = code


class InputError(NearpolyError, ValueError):
    """A `NearpolyError` for bad input or usage. It is a `ValueError` too, as in NumPy and SciPy."""

    __module__ = "nearpoly"

    def __init__(self, message: str, code: str = "invalid-input") -> None:
        super().__init__(message, code)


class NearpolyWarning(UserWarning):
    """A note on the answer of a drop-in function, as that an unstable pole was cancelled."""

    __module__ = "nearpoly"


def error_of(message: str, code: str) -> NearpolyError:
    return (InputError if code in USAGE_CODES else NearpolyError)(message, code)
