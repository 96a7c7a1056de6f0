"""What the operator can ask for, and the menus, toolbar and keys that offer it."""
