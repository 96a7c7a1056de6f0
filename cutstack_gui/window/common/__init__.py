"""The theme, icons, messages, layouts and small widgets that all features share."""
