"""Turns features, from a file or from memory, into one layer of a center's map."""
