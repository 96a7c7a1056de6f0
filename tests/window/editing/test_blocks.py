import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cutstack_gui.window.editing.blocks import block_text, read_block


@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("a\tb\r\nc\t\r\n", [["a", "b"], ["c", ""]]),
        ('48"\t2\n36"\t1', [['48"', "2"], ['36"', "1"]]),
        ('"two\nlines"\t"4"" tube"', [["two\nlines", '4" tube']]),
        ('"A" side\t1', [['"A" side', "1"]]),
        ("1\n\n2\n", [["1"], [""], ["2"]]),
    ],
)
def test_blocks_as_spreadsheets_write_them(text, block):
    assert read_block(text) == block


@settings(derandomize=True, max_examples=100, deadline=None)
@given(
    st.lists(
        st.lists(st.text('a"\t\n ', max_size=4), min_size=1, max_size=3), min_size=1, max_size=3
    )
)
def test_a_block_survives_the_clipboard(block):
    assert read_block(block_text(block)) == block
