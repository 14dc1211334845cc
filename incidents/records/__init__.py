"""Where a records check looks: the hot list, the BOLOs and the state gateway."""
