"""The theme, icons, messages and small widgets that all features share."""
