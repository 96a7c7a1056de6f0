"""The saw that the open job is on: picking it, and the questions about its settings."""
