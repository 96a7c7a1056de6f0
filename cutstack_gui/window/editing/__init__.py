"""The left side of the window: the Parts and Stock tables, and the saw's settings."""
