"""Parsing slices of a large XML part, so that the rest of it can be passed over.

ElementTree's `iterparse` cannot skip: it makes an element of every empty cell on the way.
"""

import re
from xml.etree.ElementTree import Element, fromstring

_ROOT = re.compile(rb"<((?:[\w.-]+:)?)([\w.-]+)(?:\s[^>]*)?>")


class Root:
    """A part's root tag, which declares the namespaces that its slices need.

    A slice never includes the prologue, so no entity can be defined in it.
    """

    def __init__(self, head: bytes) -> None:
        match = _ROOT.search(head)
        if match is None:
            raise ValueError("no root element")
        self.prefix = match[1]
        self.opening = match[0].removesuffix(b">").removesuffix(b"/") + b">"
        self._closing = b"</%s%s>" % (match[1], match[2])
        self.end = match.end()

    def parse(self, children: bytes) -> Element:
        return fromstring(self.opening + children + self._closing)


def parse_part(data: bytes) -> Element:
    root = Root(data)
    return fromstring(data[data.rindex(b"<", 0, root.end) :])


def local(name: str) -> str:
    """A tag or attribute without its namespace."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.attrib.items()}
