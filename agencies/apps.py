import pgtrigger
from django.apps import AppConfig, apps

# Center's own trigger turns this update into a new version number.
MOVE_VERSION = """
    UPDATE agencies_center SET config_version = config_version
    WHERE id IN (SELECT center_id FROM {rows});
    RETURN NULL;
"""


class AgenciesConfig(AppConfig):
    name = "agencies"

    def ready(self) -> None:
        from agencies.models.base import Setting

        # In the database, so that no way of writing a setting can leave a stale copy in use.
        for model in apps.get_models():
            if issubclass(model, Setting) and not model._meta.proxy:
                pgtrigger.register(
                    version_trigger("added", pgtrigger.Insert, pgtrigger.Referencing(new="t")),
                    version_trigger("changed", pgtrigger.Update, pgtrigger.Referencing(new="t")),
                    version_trigger("removed", pgtrigger.Delete, pgtrigger.Referencing(old="t")),
                )(model)


def version_trigger(
    name: str, operation: pgtrigger.Operation, rows: pgtrigger.Referencing
) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name=f"setting_{name}",
        level=pgtrigger.Statement,
        when=pgtrigger.After,
        operation=operation,
        referencing=rows,
        func=MOVE_VERSION.format(rows="t"),
    )
