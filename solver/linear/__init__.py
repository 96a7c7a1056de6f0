"""Linear and integer programs: the bound, and the two methods built on them."""
