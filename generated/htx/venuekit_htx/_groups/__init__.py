"""One module for each group of methods, loaded on first use."""
