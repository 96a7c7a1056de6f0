"""Reads PDFs back, as a viewer or a scanner would."""

from contextlib import closing

import pypdfium2
import zxingcpp


def page_texts(path):
    """With every kind of space and line break as one space."""
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pdf]


def page_size(path):
    """In whole millimetres."""
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return tuple(round(points * 25.4 / 72) for points in pdf[0].get_size())


def page_images(path, dpi=300):
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return [page.render(scale=dpi / 72, grayscale=True).to_pil().copy() for page in pdf]


def ink_box(path):
    """Left, top, right and bottom of what the first page shows, in millimetres."""
    ink = page_images(path, dpi=254)[0].point(lambda shade: 255 * (shade < 128))
    return [edge / 10 for edge in ink.getbbox()]


def scan(image):
    return [code.text for code in zxingcpp.read_barcodes(image, zxingcpp.BarcodeFormat.QRCode)]
