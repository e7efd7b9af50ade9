"""Reading the objects of a PDF that we have just written, and appending an update to it.

pypdf can do both, but importing it takes longer than laying out a sheet with plutoprint, and it is slow
on thousands of links. A PDF from anywhere else is read with pypdf: see files.py.

A name is a str with its slash, and a string is bytes.
"""

import re
import zlib
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

_TOKEN = re.compile(
    rb"(?:\s|%.*)*+(?:(?P<reference>\d+)\s+0\s+R\b|(?P<name>/[^\s/<>\[\]()]*)|(?P<number>[-+.\d]+)"
    rb"|(?P<mark><<|>>|[\[\](]|true|false|null)|<(?P<hex>[\da-fA-F\s]*)>)"
)
_IN_STRING = re.compile(rb"\\([0-7]{1,3})|\\(.)|[()]|[^\\()]+", re.DOTALL)
_ESCAPES = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\n": b""}
_WORDS = {b"true": True, b"false": False, b"null": None}
_OBJECT = re.compile(rb"\s*\d+\s+\d+\s+obj")
_STREAM = re.compile(rb"\s*stream\r?\n")
_END = object()


class UnusualPdfError(ValueError):
    """The PDF uses a feature that neither engine writes."""


class Reference(NamedTuple):
    number: int


class Dictionary(dict[str, Any]):
    """Looking a key up with [] follows a reference. `get` does not."""

    def __init__(self, pdf: "Update") -> None:
        self._pdf = pdf
        # A stream's bytes, as the file has them.
        self.stored = b""

    def __getitem__(self, key: str) -> Any:
        return self._pdf.follow(super().__getitem__(key))

    def get_data(self) -> bytes:
        """A stream's bytes, unpacked."""
        if "/DecodeParms" in self or self.get("/Filter") not in (None, "/FlateDecode"):
            raise UnusualPdfError("a stream has an unknown filter")
        return zlib.decompress(self.stored) if "/Filter" in self else self.stored


def text_string(text: str) -> bytes:
    plain = text.isascii() and text.isprintable()
    return text.encode() if plain else b"\xfe\xff" + text.encode("utf-16-be", "replace")


def text_of(string: bytes) -> str:
    return string[2:].decode("utf-16-be") if string.startswith(b"\xfe\xff") else string.decode("latin-1")


class Update:
    """A PDF, and the objects that are to be added to it or replaced. Its own bytes stay as they are."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        # Each object's offset in the file, or the number of the stream that holds it and its place there.
        self._places: dict[int, int | tuple[int, int]] = {}
        self._read: dict[int, Any] = {}
        self._unpacked: dict[int, tuple[bytes, list[int]]] = {}
        self._new: dict[int, bytes] = {}
        self._last_index = int(content[content.rindex(b"startxref") :].split()[1])
        self.trailer = section = self._read_index(self._last_index)
        while "/Prev" in section:
            section = self._read_index(section["/Prev"])
        self._size: int = self.trailer["/Size"]

    @property
    def root(self) -> Any:
        return self.trailer["/Root"]

    def follow(self, value: Any) -> Any:
        if type(value) is not Reference:
            return value
        if value.number not in self._read:
            place = self._places[value.number]
            found = self._object_at(place) if isinstance(place, int) else self._packed_object(*place)
            self._read[value.number] = found
        return self._read[value.number]

    def pages(self) -> list[Reference]:
        return list(self._leaves(self.root.get("/Pages")))

    def names(self, tree: Any) -> Iterator[tuple[str, Any]]:
        """Each key of a name tree, with its value."""
        for kid in self.follow(tree.get("/Kids", ())):
            yield from self.names(self.follow(kid))
        listing = self.follow(tree.get("/Names", ()))
        yield from zip(map(text_of, listing[::2]), map(self.follow, listing[1::2]), strict=True)

    def reserve(self) -> Reference:
        self._size += 1
        return Reference(self._size - 1)

    def add(self, value: Any, stream: bytes | None = None) -> Reference:
        reference = self.reserve()
        self.put(reference, value, stream)
        return reference

    def put(self, reference: Reference, value: Any, stream: bytes | None = None) -> None:
        self._new[reference.number] = _written(value) if stream is None else _written_stream(value, stream)

    def put_packed(self, reference: Reference, value: Mapping[str, Any], stored: bytes) -> None:
        """Put a stream whose bytes are already packed as its /Filter says."""
        self._new[reference.number] = _packed_stream(value, stored)

    def amend_root(self, entries: Mapping[str, Any]) -> None:
        self.root.update(entries)
        self.put(dict(self.trailer)["/Root"], self.root)

    def written(self) -> bytes:
        """The PDF with the update appended. Its index is of the same form as the one before."""
        file, offsets = bytearray(self._content + b"\n"), {}
        for number, body in sorted(self._new.items()):
            offsets[number] = len(file)
            file += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        kept = {key: value for key, value in self.trailer.items() if key in ("/Root", "/Info", "/ID")}
        trailer, start = kept | {"/Prev": self._last_index, "/Size": self._size}, len(file)
        if self.trailer.get("/Type") == "/XRef":
            offsets[self._size] = start
            index = [each for number in offsets for each in (number, 1)]
            trailer |= {"/Type": "/XRef", "/Size": self._size + 1, "/W": [1, 4, 1], "/Index": index}
            rows = b"".join(b"\1%s\0" % offset.to_bytes(4) for offset in offsets.values())
            file += b"%d 0 obj\n%s\nendobj\n" % (self._size, _written_stream(trailer, rows))
        else:
            rows = b"".join(b"%d 1\n%010d 00000 n \n" % each for each in offsets.items())
            file += b"xref\n0 1\n0000000000 65535 f \n%strailer\n%s\n" % (rows, _written(trailer))
        return bytes(file + b"startxref\n%d\n%%%%EOF\n" % start)

    def _leaves(self, reference: Reference) -> Iterator[Reference]:
        if "/Kids" not in (node := self.follow(reference)):
            yield reference
        for kid in self.follow(node.get("/Kids", ())):
            yield from self._leaves(kid)

    def _read_index(self, start: int) -> Any:
        """Note where each object is, unless a later index has said. Returns the section's trailer."""
        if self._content.startswith(b"xref", start):
            end, number = self._content.index(b"trailer", start), 0
            for row in map(bytes.split, self._content[start + 4 : end].strip().splitlines()):
                if row[2:] == [b"n"]:
                    self._places.setdefault(number, int(row[0]))
                number = number + 1 if row[2:] else int(row[0])
            return self._value(self._content, end + len(b"trailer"))[0]
        index = self._object_at(start)
        data, (first, second, third) = index.get_data(), index["/W"]
        spans, width = index.get("/Index", (0, index["/Size"])), first + second + third
        numbers = (
            n for low, count in zip(spans[::2], spans[1::2], strict=True) for n in range(low, low + count)
        )
        for number, at in zip(numbers, range(first, len(data), width), strict=False):
            if kind := data[at - 1]:
                place = int.from_bytes(data[at : at + second])
                within = int.from_bytes(data[at + second : at + second + third])
                self._places.setdefault(number, place if kind == 1 else (place, within))
        return index

    def _object_at(self, offset: int) -> Any:
        if not (head := _OBJECT.match(self._content, offset)):
            raise UnusualPdfError(f"there is no object at {offset}")
        value, end = self._value(self._content, head.end())
        if stream := _STREAM.match(self._content, end):
            value.stored = self._content[stream.end() : stream.end() + value["/Length"]]
        return value

    def _packed_object(self, number: int, place: int) -> Any:
        if number not in self._unpacked:
            stream = self.follow(Reference(number))
            data, first = stream.get_data(), stream["/First"]
            self._unpacked[number] = data, [first + int(offset) for offset in data[:first].split()[1::2]]
        data, offsets = self._unpacked[number]
        return self._value(data, offsets[place])[0]

    def _value(self, data: bytes, start: int) -> tuple[Any, int]:
        """The value that starts here, and where it ends."""
        if not (token := _TOKEN.match(data, start)):
            raise UnusualPdfError(f"there is no value at {data[start : start + 20]!r}")
        text, end = token[token.lastgroup or 0], token.end()
        match token.lastgroup, text:
            case "reference", _:
                return Reference(int(text)), end
            case "name", _:
                return text.decode("latin-1"), end
            case "number", _:
                return float(text) if b"." in text else int(text), end
            case "hex", _:
                return bytes.fromhex(text.decode()), end
            case _, b"(":
                return _string(data, end)
            case _, b"[" | b"<<":
                items = []
                while (item := self._value(data, end))[0] is not _END:
                    items.append(item[0])
                    end = item[1]
                if text == b"[":
                    return items, item[1]
                dictionary = Dictionary(self)
                dictionary.update(zip(items[::2], items[1::2], strict=True))
                return dictionary, item[1]
        return _WORDS.get(text, _END), end


def _string(data: bytes, start: int) -> tuple[bytes, int]:
    string, depth = b"", 1
    for piece in _IN_STRING.finditer(data, start):
        depth += (piece[0] == b"(") - (piece[0] == b")")
        if not depth:
            return string, piece.end()
        if piece[1]:
            string += bytes([int(piece[1], 8) & 255])
        else:
            string += _ESCAPES.get(piece[2], piece[2]) if piece[2] else piece[0]
    raise UnusualPdfError("a string has no end")


def _written(value: Any) -> bytes:
    match value:
        case str():
            return value.encode("latin-1")
        case Reference():
            return b"%d 0 R" % value.number
        case bool() | None:
            return b"null" if value is None else b"true" if value else b"false"
        case int():
            return b"%d" % value
        case float():
            return (b"%.6f" % value).rstrip(b"0").rstrip(b".")
        case bytes():
            return b"<%s>" % value.hex().encode()
        case dict():
            return b"<<%s>>" % b" ".join([_written(each) for pair in value.items() for each in pair])
    return b"[%s]" % b" ".join(map(_written, value))


def _written_stream(entries: Mapping[str, Any], data: bytes) -> bytes:
    return _packed_stream({**entries, "/Filter": "/FlateDecode"}, zlib.compress(data))


def _packed_stream(entries: Mapping[str, Any], packed: bytes) -> bytes:
    return b"%s\nstream\n%s\nendstream" % (_written({**entries, "/Length": len(packed)}), packed)
