"""NENA's Emergency Incident Data Object (NENA-STA-021), in and out."""
