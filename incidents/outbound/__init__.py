"""Everything that leaves for another host: signed requests, and ordered, retried delivery."""
