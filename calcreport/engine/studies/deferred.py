"""A case's values, each put into the Record's form when it is first read. `check` reads few of them."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from calcreport.record.record import Value

_Maker = Callable[[str], Value]


class DeferredValues(Mapping[str, Value]):
    def __init__(self, names: Iterable[str], make: _Maker) -> None:
        # Each value takes the place of its maker, so the case's solution is freed once all are read.
        self._values: dict[str, Value | _Maker] = dict.fromkeys(names, make)

    def __getitem__(self, name: str) -> Value:
        value = self._values[name]
        if not isinstance(value, Value):
            value = self._values[name] = value(name)
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return repr(dict(self))

    def __reduce__(self) -> tuple[object, ...]:
        """A copy or a pickle is a plain dict."""
        return dict, (dict(self),)
