"""Starting, following and stopping the search for a plan."""
