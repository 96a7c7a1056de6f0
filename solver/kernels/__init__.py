"""The hot loops, compiled by Cython. Each .pxd holds the C types of the .py beside it."""
