"""From what a dispatcher types to a point on the center's own map, and back."""

from gis.geocoder.answer import geocode
from gis.geocoder.nearby import reverse
from gis.geocoder.reading import Candidate, Reading
from gis.geocoder.typeahead import suggest

__all__ = ["Candidate", "Reading", "geocode", "reverse", "suggest"]
