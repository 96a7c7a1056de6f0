"""Repairing a plan that is being cut, and printing again only what has changed."""
