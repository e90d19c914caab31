"""What every result has: arrays in the shape of the cases, a status for each, and a table of it all."""

import math
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas

_Item = TypeVar("_Item", bound=np.generic)


class Column(Generic[_Item]):
    """A field of a result: an array, or a scalar if every input was one. The library writes it as `dtype`."""

    dtype: ClassVar[type[np.generic]]

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, result: None, owner: type) -> "Column[_Item]": ...

    @overload
    def __get__(self, result: "Result", owner: type) -> NDArray[_Item]: ...

    def __get__(self, result: "Result | None", owner: type) -> Any:
        if result is None:
            return self
        array = self.read(result._arrays[self.name], result._texts.get(self.name, []))
        value = result.__dict__[self.name] = array.reshape(result.shape) if result.shape else array.tolist()[0]
        return value

    def read(self, written: NDArray[Any], lines: list[str]) -> NDArray[Any]:
        return written


class Numbers(Column[np.float64]):
    dtype = np.float64


class Flags(Column[np.bool_]):
    dtype = np.bool_


class Lines(Column[np.object_]):
    """Text, kept as codes until it is read. Cases then share their strings."""

    dtype = np.uint16

    def read(self, written: NDArray[Any], lines: list[str]) -> NDArray[Any]:
        return np.array(lines, dtype=object).take(written)


class Words(Column[np.str_]):
    """Text that is short enough for NumPy's own strings."""

    dtype = np.uint16

    def read(self, written: NDArray[Any], lines: list[str]) -> NDArray[Any]:
        return np.array(lines).take(written)


class Result:
    """The answers of one call."""

    status = Words()
    """One of "ok", "unconverged" and "invalid"; for a spall, also "no-depth"."""
    reason = Lines()
    """Why the status is not "ok"."""

    def __init__(self, shape: tuple[int, ...], inputs: dict[str, NDArray[Any]], index: Any) -> None:
        self.shape = shape
        """The shape that the inputs broadcast to."""
        self.device = ""
        """The device that solved the cases."""
        self._inputs = inputs
        self._index = index
        self._texts: dict[str, list[str]] = {}
        count = math.prod(shape)
        self._arrays = {column.name: np.zeros(count, column.dtype) for column in self._columns()}

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each case, in C order: the inputs that were arrays, then every field. A Series lends its index."""
        import pandas

        table = {name: np.broadcast_to(array, self.shape).ravel() for name, array in self._inputs.items()}
        for column in self._columns():
            table.setdefault(column.name, np.ravel(getattr(self, column.name)))
        return pandas.DataFrame(table, index=self._index)

    def __repr__(self) -> str:
        def shown(name: str) -> str:
            value = getattr(self, name)
            if not self.shape:
                return f"{value:.7g}" if isinstance(value, float) else repr(value)
            return np.array2string(value, threshold=6, edgeitems=2, precision=6, prefix=" " * (len(name) + 4))

        fields = [f"  {column.name}: {shown(column.name)}" for column in self._columns()]
        return "\n".join([f"{type(self).__name__} of shape {self.shape}, on {self.device}", *fields])

    @classmethod
    def _columns(cls) -> list[Column[Any]]:
        return [field for kind in cls.__mro__ for field in vars(kind).values() if isinstance(field, Column)]
