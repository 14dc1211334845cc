"""The OASIS Common Alerting Protocol: versions 1.1 and 1.2 in, 1.2 out."""
