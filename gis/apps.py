from django.apps import AppConfig


class GisConfig(AppConfig):
    name = "gis"
    label = "cad_gis"  # django.contrib.gis has the label "gis"
    verbose_name = "Map"
