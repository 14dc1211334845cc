"""Forms and widgets for the admin's map pages."""
