import pytest

from tests.window.by_hand.hands import Hands


@pytest.fixture
def hands(operator):
    return Hands(operator)
