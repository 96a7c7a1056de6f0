"""Labels for pieces, stacks and offcuts. Only `document` imports Qt."""
