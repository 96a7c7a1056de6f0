"""A job as the methods see it: whole numbers, independent blocks and solutions."""
