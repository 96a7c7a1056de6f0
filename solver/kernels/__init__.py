"""The few hot loops, compiled by Cython. They run without the GIL."""
