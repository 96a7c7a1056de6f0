"""What the screen, the sheets and the labels are drawn with."""
