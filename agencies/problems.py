"""Why a request was not carried out, in words that a dispatcher can act on."""


class Problem(Exception):
    status = 400
    title = "Not understood"

    def __init__(self, detail: str, **members: object) -> None:
        """`members` become extra fields of the problem document."""
        super().__init__(detail)
        self.detail = detail
        self.members = members


class NotUnderstood(Problem):
    pass


class Forbidden(Problem):
    status = 403
    title = "Not allowed"


class NotFound(Problem):
    status = 404
    title = "Not found"


class Refused(Problem):
    status = 409
    title = "Refused"


class NeedsReason(Refused):
    """Policy advises against it. The same request with a reason goes through, and is logged."""

    def __init__(self, advice: str, **members: object) -> None:
        super().__init__(f"{advice} Give a reason to do it anyway.", overridable=True, **members)


class TooLarge(Problem):
    status = 413
    title = "Too large"
