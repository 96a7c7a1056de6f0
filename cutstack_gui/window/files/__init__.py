"""Opening, saving and recovering jobs."""
