"""The integrated method: patterns and their sequence chosen together."""
