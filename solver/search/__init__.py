"""The integrated method: patterns and their order chosen together."""
