"""What the screen, the printout and the labels are drawn with."""
