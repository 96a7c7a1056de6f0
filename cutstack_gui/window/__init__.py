"""The window: the order on the left, its plan on the right."""
