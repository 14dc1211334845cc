from django.contrib.admin import apps


class AdminConfig(apps.AdminConfig):
    default_site = "agencies.backoffice.site.BackOffice"

    def ready(self) -> None:
        super().ready()
        from django.contrib import admin

        from agencies.admin.base import ScopedAdmin

        # Libraries register pages that know nothing of centers, and would show every center's rows.
        for model, page in list(admin.site._registry.items()):
            if not isinstance(page, ScopedAdmin):
                if model.__module__.startswith(("django.", "allauth.", "axes.", "knox.")):
                    admin.site.unregister(model)
                else:
                    raise TypeError(f"{page} must extend a class of agencies.admin.base")
