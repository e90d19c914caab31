"""The package's own exception and warnings. Bad input raises ValueError."""


class DeviceError(RuntimeError):
    """The device that was named is missing, or failed."""


class CaseWarning(UserWarning):
    """Some cases are invalid, or missed their tolerance. The result's `status` and `reason` say which, and why."""


class ModelWarning(UserWarning):
    """An answer needs care: an input is implausible or unused, or the crack lies outside the model."""


class DeviceWarning(UserWarning):
    """A device or a linear solver failed, and another did its work."""
