import pytest

from cutstack_gui.window.tradeoff.scale import columns_for


@pytest.mark.parametrize(
    ("stacks", "columns"),
    [
        ([3], [3]),
        ([2, 1, 2, 5], [1, 2, 3, 4, 5]),
        ([1, 2, 17, 18, 500], [1, 2, None, 17, 18, None, 500]),
    ],
)
def test_only_long_stretches_without_a_plan_are_left_out(stacks, columns):
    assert columns_for(stacks) == columns
