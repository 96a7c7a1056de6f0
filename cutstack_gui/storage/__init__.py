"""What is kept between runs: job files, recovery copies and the rack. Imports no Qt."""
