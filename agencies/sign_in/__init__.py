"""Signing in: passwords, lockout, second factors, single sign-on and idle sessions."""
