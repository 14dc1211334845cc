"""Dispatch centers keep a 24-hour clock, whatever Django's English does."""
