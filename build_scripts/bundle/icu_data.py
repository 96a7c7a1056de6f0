"""Slims the ICU data that Qt for Linux brings, the largest file in the package.

Qt asks ICU only to sort, convert and change the case of text, and for time zones. The format is
ICU's "CmnD" archive: a header, a count, a (name, data) pair of offsets an item, names, then data.
"""

import re
import struct
import subprocess
from itertools import accumulate, pairwise
from pathlib import Path, PurePosixPath

# Line breaking, currencies, the names of languages, regions, units and zones, spelt-out numbers,
# transliteration, and each locale's dates and numbers. Qt has its own tables for what it needs.
_UNUSED_FOLDERS = {"brkitr", "curr", "lang", "region", "unit", "zone", "rbnf", "translit"}
_LOCALE_FORMATS = re.compile(r"(?!res_)[a-z]{2,3}(_\w+)?\.res")
_LARGEST_CODE_PAGE = 50_000
_MAGIC_AT = 12
_ALIGNMENT = 16


def write_slim_library(source: Path, target: Path) -> None:
    """`source` is libicudata.so.N, which holds the archive and nothing else."""
    header, items = read_archive(source.read_bytes())
    used = {name: data for name, data in items.items() if _is_used(name, len(data))}
    (target.parent / "icu.dat").write_bytes(header + _table(used))
    symbol = f"icudt{source.name.split('.')[2]}_dat"
    assembly = (
        f'.section .rodata\n.balign {_ALIGNMENT}\n.globl {symbol}\n{symbol}:\n.incbin "icu.dat"\n'
        f".type {symbol}, %object\n.size {symbol}, . - {symbol}\n"
    )
    options = ["-shared", "-nostdlib", f"-Wl,-z,noexecstack,-soname,{source.name}"]
    command = ["cc", *options, "-x", "assembler", "-", "-o", target.name]
    subprocess.run(command, input=assembly, text=True, cwd=target.parent, check=True)


def _is_used(name: str, size: int) -> bool:
    first = PurePosixPath(name).parts[1]
    if first.endswith(".cnv"):
        # The large tables are East Asian code pages. Python decodes the orders, not Qt.
        return size < _LARGEST_CODE_PAGE
    return first not in _UNUSED_FOLDERS and not _LOCALE_FORMATS.fullmatch(first)


def read_archive(library: bytes) -> tuple[bytes, dict[str, bytes]]:
    """The last item comes with the rest of the file, since sizes are not recorded."""
    start = library.index(b"CmnD") - _MAGIC_AT
    (header_size,) = struct.unpack_from("=H", library, start)
    table = library[start + header_size :]
    (count,) = struct.unpack_from("=I", table)
    offsets = [*struct.iter_unpack("=II", table[4 : 4 + 8 * count]), (0, len(table))]
    items = {
        table[name : table.index(0, name)].decode(): table[begin:end]
        for (name, begin), (_, end) in pairwise(offsets)
    }
    return library[start : start + header_size], items


def _table(items: dict[str, bytes]) -> bytes:
    names = [name.encode() + b"\0" for name in items]
    *name_offsets, names_end = accumulate(map(len, names), initial=4 + 8 * len(items))
    padding = bytes(-names_end % _ALIGNMENT)
    *data_offsets, _ = accumulate(map(len, items.values()), initial=names_end + len(padding))
    pairs = (struct.pack("=II", *pair) for pair in zip(name_offsets, data_offsets, strict=True))
    return b"".join([struct.pack("=I", len(items)), *pairs, *names, padding, *items.values()])
