"""PostgreSQL, Redis, Celery and logs."""

import os
from typing import Any

import dj_database_url

from cadproject.launcher.data_dir import DataDir

REQUEST_THREADS = 16

_database: dict[str, Any] = {
    **dj_database_url.parse(os.environ.get("DATABASE_URL") or DataDir.current().database_url())
}
_database["ENGINE"] = "cadproject.database"
_database["OPTIONS"] = {
    "connect_timeout": 3,
    "prepare_threshold": 1,  # For agencies.statements.
    # Without these, a connection to a machine that has lost power waits for a quarter of an hour.
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "tcp_user_timeout": 10_000,
    # The same for the server's side, where that machine's locks would last. JIT only slows us.
    "options": (
        "-c tcp_keepalives_idle=5 -c tcp_keepalives_interval=2 -c tcp_user_timeout=30000 -c jit=off"
    ),
    **_database.get("OPTIONS", {}),
    "pool": {
        "min_size": 1,
        "max_size": REQUEST_THREADS + 8,  # The live feed and positions have threads of their own.
        "timeout": 5,
        # The pool doubles its wait after each failure. Giving up soon makes it start afresh.
        "reconnect_timeout": 1,
    },
}
DATABASES = {"default": _database}

REDIS_URL = os.environ.get("REDIS_URL") or DataDir.current().redis_url()
CHANNEL_LAYERS = {
    "default": {
        # The default layer drops idle sockets, and messages past the hundredth, without a word.
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {"hosts": [REDIS_URL]},
    }
}

CELERY_BROKER_URL = REDIS_URL.replace("unix://", "redis+socket://")
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # Keeps no file that a crash could spoil.
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_DEFAULT_QUEUE = "background"
# A queue to itself, so that no import or slow outside host can hold up a timer.
CELERY_TASK_ROUTES = {"journal.tasks.upkeep.sweep": {"queue": "timers"}}
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_POOL = "threads"
CELERY_WORKER_CONCURRENCY = 12

METRICS_TOKEN = os.environ.get("WATCHBOARD_METRICS_TOKEN", "")

LOG_DETAILS = os.environ.get("WATCHBOARD_LOG_DETAILS") == "1"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "json": {
            "()": "cadproject.monitoring.logs.JsonFormatter",
            "details": LOG_DETAILS,
        }
    },
    "filters": {
        "crashes": {"()": "django.utils.log.CallbackFilter", "callback": lambda line: line.exc_info}
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR", "filters": ["crashes"]},
        "py.warnings": {"level": "ERROR"},
        "watchboard.requests": {
            "level": "INFO" if os.environ.get("WATCHBOARD_LOG_REQUESTS") == "1" else "WARNING"
        },
    },
}
