"""Automatic vehicle location: GPS protocols, filters and storage."""
