"""Sign-in, browser protections and limits. What a center chooses is in its sign-in policy."""

import os

from csp.constants import NONE, SELF

_hosts = [
    host.strip() for host in os.environ.get("WATCHBOARD_HOSTS", "").split(",") if host.strip()
]
# HTTPS unless it is turned off, once the server answers to a name that other machines can use.
_https = os.environ.get("WATCHBOARD_HTTPS", "1" if _hosts else "0") == "1"

ALLOWED_HOSTS = _hosts or ["127.0.0.1", "localhost", "[::1]"]
# Uvicorn takes the scheme and the client's address from the proxies in FORWARDED_ALLOW_IPS, and
# from nobody else. So no header is trusted here.
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _https
SECURE_HSTS_SECONDS = 365 * 86400 if _https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = True
# Joining the browsers' preload list binds a whole domain, and is its owner's decision.
SILENCED_SYSTEM_CHECKS = ["security.W021"]
if not _hosts:  # It answers only to loopback names, so there is no wire to encrypt.
    SILENCED_SYSTEM_CHECKS += ["security.W004", "security.W008", "security.W012", "security.W016"]

SECURITY_APPS = [
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django.contrib.humanize",
    "csp",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "agencies.sign_in.gate.Gate",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
APPEND_SLASH = False
WHITENOISE_ALLOW_ALL_ORIGINS = False
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
        "form-action": [SELF],
    }
}

DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000  # An admin page with a long table of inline rows.
LARGEST_UPLOAD = 1025 * 1024 * 1024  # A map file and its form. Only the admin takes uploads.
# For each login, in each web process. A console makes a few requests a second.
REQUESTS_A_SECOND = int(os.environ.get("WATCHBOARD_REQUESTS_A_SECOND", "200"))
REQUEST_BURST_SECONDS = 30

SESSION_ENGINE = "agencies.sign_in.sessions"
AUTHENTICATION_BACKENDS = ["agencies.sign_in.sessions.Logins"]
LOGIN_URL = "/accounts/login/"
LOGIN_REDIRECT_URL = "/"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "agencies.sign_in.passwords.CenterRules"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
ACCOUNT_ADAPTER = "agencies.sign_in.adapters.Accounts"
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_LOGOUT_REDIRECT_URL = LOGIN_URL
ACCOUNT_RATE_LIMITS = False  # They are counted in one process's memory; lockout is in the database.
ACCOUNT_REAUTHENTICATION_METHODS = ["password", "mfa"]
ACCOUNT_REAUTHENTICATION_REQUIRED = True
ACCOUNT_SESSION_REMEMBER = True
MFA_ADAPTER = "agencies.sign_in.adapters.SecondFactors"
MFA_FORMS = {
    "authenticate": "agencies.sign_in.codes.CodeForm",
    "reauthenticate": "agencies.sign_in.codes.CodeAgainForm",
}
MFA_PASSKEY_LOGIN_ENABLED = True
MFA_SUPPORTED_TYPES = ["totp", "webauthn", "recovery_codes"]
MFA_TOTP_ISSUER = "Watchboard"
MFA_TOTP_TOLERANCE = 1
MFA_WEBAUTHN_ALLOW_INSECURE_ORIGIN = not _hosts  # http://localhost
SOCIALACCOUNT_ADAPTER = "agencies.sign_in.single_sign_on.Providers"
