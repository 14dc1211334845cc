"""The machinery behind the admin: who may see what, the site, and its forms."""
