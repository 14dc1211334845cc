"""What differs between installations comes from the environment: see docs/install.md."""

import os

import django_stubs_ext

from cadproject.launcher.data_dir import CODE_DIR, IS_CHECKOUT, DataDir
from cadproject.settings import security
from cadproject.settings.api import *  # noqa: F403
from cadproject.settings.security import *  # noqa: F403
from cadproject.settings.services import *  # noqa: F403

django_stubs_ext.monkeypatch()

BASE_DIR = CODE_DIR
DATA_DIR = DataDir.current().path
SECRET_KEY = os.environ.get("WATCHBOARD_SECRET_KEY") or DataDir.current().secret_key()

INSTALLED_APPS = [
    "cadproject",
    "agencies",
    "journal",
    "gis",
    "units",
    "incidents",
    "radio",
    "console",
    "training",
    "agencies.admin_config.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.contrib.gis",
    "django.contrib.postgres",
    "rest_framework",
    "drf_spectacular",
    "pgtrigger",
    *security.SECURITY_APPS,
]
MIDDLEWARE = ["cadproject.monitoring.middleware.monitor", *security.MIDDLEWARE]
ROOT_URLCONF = "cadproject.urls"
AUTH_USER_MODEL = "agencies.User"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TIME_ZONE = "UTC"
FORMAT_MODULE_PATH = "agencies.formats"
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / ("templates" if IS_CHECKOUT else "cadproject/templates")],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
# The system's GDAL may be too old to sandbox. Uploaded maps are read with pyogrio's own copy.
SILENCED_SYSTEM_CHECKS = ["gis.W001", *security.SILENCED_SYSTEM_CHECKS]
