"""Reading a stock table for the rack."""
