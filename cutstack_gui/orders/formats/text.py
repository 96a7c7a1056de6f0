"""Tables in plain text: parted by tabs, semicolons, commas or bars, or lined up with spaces.

`csv.Sniffer` gives up at title rows, and takes decimal commas for separators.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from cutstack_gui.orders.cells import is_measure
from cutstack_gui.orders.detect.tables import kinds_in
from cutstack_gui.orders.sheet import MAX_ROWS, Sheet, Tab, Watch, clean

_SEPARATORS = "\t;|,"
_ALIGNED, _SPACES = "  ", " "
_SAMPLE_CHARACTERS = 30_000
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_LINE_WITH_FIGURE = re.compile("[0-9].*")
_RULE = re.compile(r"[-=_+|: ]+")


def text_tab(text: str, notes: Sequence[str] = ()) -> Tab:
    text = re.sub("\r+\n?", "\n", text.lstrip("\ufeff"))
    if declared := _DECLARED.match(text):
        # Excel hides this line, so the rows are numbered without it.
        text, separator = text[declared.end() :], declared[1]
    else:
        text = _unwrapped(text)
        separator = _choose_separator(text[:_SAMPLE_CHARACTERS])

    def load(limit: int, watch: Watch) -> Sheet:
        sheet = Sheet(separator=separator, notes=list(notes))
        return sheet.fill(_rows(text, sheet), limit, watch)

    beyond_the_limit = islice(_LINE_WITH_FIGURE.finditer(text), MAX_ROWS, None)
    return Tab("", load, overfull=any(beyond_the_limit))


def _rows(text: str, sheet: Sheet) -> Iterator[tuple[int, list[str]]]:
    for row, fields in enumerate(_split(text, sheet.separator)):
        if fields and sheet.separator in (",", _SPACES):
            sheet.field_counts[row] = len(fields)
        yield row, [_cell(field) for field in fields]


def _cell(field: str) -> str:
    if field.isascii() and field.isalnum():  # most cells of a long list
        return field
    # ="007" is how exports keep Excel from dropping leading zeros.
    return clean(field[2:-1] if field.startswith('="') and field.endswith('"') else field)


def _unwrapped(text: str) -> str:
    """Excel puts each whole line in quotes after it has opened a file with the wrong separator."""
    lines = [line for line in text[:_SAMPLE_CHARACTERS].split("\n")[:20] if line]
    if len(lines) > 1 and all(re.fullmatch(r'"(?:[^"]|"")*"', line) for line in lines):
        return "\n".join(line[1:-1].replace('""', '"') for line in text.split("\n"))
    return text


def _choose_separator(sample: str) -> str:
    def score(separator: str) -> tuple[int, float]:
        rows = [[_cell(f) for f in fields] for fields in islice(_split(sample, separator), 100)]
        tabled = [cells for cells in rows if len(cells) > 1]
        if not tabled:
            return 0, 0
        worded = [cells for cells in tabled if not any(map(is_measure, cells))]
        headers = max((len(kinds_in(cells)) for cells in worded), default=0)
        even = Counter(map(len, tabled)).most_common(1)[0][1] / sum(map(bool, rows))
        return 2 if headers > 1 else 0, round(even, 1)

    scores = {separator: score(separator) for separator in _SEPARATORS if separator in sample}
    best = max(scores, key=scores.__getitem__, default=None)
    if best and (scores[best][0] or (best != "," and scores[best][1] >= 0.5)):
        return best
    spaced = {separator: score(separator) for separator in (_ALIGNED, _SPACES)}
    for separator, (headers, even) in spaced.items():
        if headers and even >= 0.5:
            return separator
    if best and scores[best][1] >= 0.5 and not _is_one_column(sample):
        return best
    return next((separator for separator, (_, even) in spaced.items() if even >= 0.9), "\t")


def _is_one_column(sample: str) -> bool:
    """Whether the commas are only those of decimals, under a header that has none."""
    first, *others = sample.strip().split("\n")[:100]
    return "," not in first and all(is_measure(line) for line in others if line)


def _split(text: str, separator: str) -> Iterator[list[str]]:
    if separator == _ALIGNED:
        return _split_aligned(text.expandtabs().split("\n"))
    if separator == _SPACES:
        text = "\n".join(line.strip() for line in text.split("\n"))
    return _split_quoted(io.StringIO(text).readlines(), separator)


def _split_quoted(lines: list[str], separator: str) -> Iterator[list[str]]:
    """As CSV, except that a stray quote, such as one for “ditto”, never swallows other lines."""
    start = 0
    while start < len(lines):
        rest = (lines[index] for index in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        done = 0
        try:
            for fields in reader:
                spans_lines = reader.line_num > done + 1
                if (
                    spans_lines
                    and any("\n" in f and f.count(separator) > 1 for f in fields)
                    and _are_rows(
                        lines[start + done : start + reader.line_num], separator, len(fields)
                    )
                ):
                    break
                done = reader.line_num
                yield fields
            else:
                return
        except csv.Error:
            pass
        yield _split_leniently(lines[start + done].rstrip("\n"), separator)
        start += done + 1


def _are_rows(lines: list[str], separator: str, width: int) -> bool:
    return all(line.count(separator) >= width - 1 for line in lines if line.strip())


def _split_leniently(line: str, separator: str) -> list[str]:
    """Quotes count only where they enclose a whole cell."""
    between = re.escape(separator)
    cell = re.compile(rf' *"((?:[^"]|"")*"?)" *{between}|([^{between}]*){between}')
    return [quoted.replace('""', '"') or bare for quoted, bare in cell.findall(line + separator)]


def _split_aligned(lines: list[str]) -> Iterator[list[str]]:
    """Cut where every line of the table has a gap, so that a blank cell shifts nothing."""
    pieces = [[] if _RULE.fullmatch(line) else re.split(" {2,}", line.strip()) for line in lines]
    widths = Counter(len(cells) for cells in pieces if len(cells) > 1)
    width = max(widths, key=lambda n: (widths[n], n), default=0)
    full = [line for line, cells in zip(lines, pieces, strict=True) if len(cells) == width]
    used = {at for line in full[:1000] for at, letter in enumerate(line[:2000]) if letter != " "}
    starts = [at for at in sorted(used) if at - 1 not in used and at - 2 not in used]
    gaps = [at - 1 for at in starts[1:]]
    for line, cells in zip(lines, pieces, strict=True):
        lined_up = len(starts) == width and not any(line[at : at + 1].strip() for at in gaps)
        if 1 < len(cells) < width and lined_up:
            cells = [line[left:right] for left, right in pairwise([0, *gaps, None])]
        yield cells
