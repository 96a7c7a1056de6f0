"""What the window remembers between runs. Of all storage, only this needs Qt."""
