"""Released migrations use these, so what they do must never change."""

from collections.abc import Sequence
from typing import Any

from django.db.migrations import CreateModel
from django.db.migrations.operations.base import Operation
from django.db.migrations.state import ProjectState


class CreateTogether(Operation):
    """Creates new models, each with the fields, indexes and triggers that the list adds to it.

    Django rebuilds every related model after each operation, and all of ours are related through
    their center. That took half a minute on an empty database; this rebuilds them once.
    """

    def __init__(self, operations: Sequence[Operation]) -> None:
        self.operations = operations
        self.names = [each.name for each in operations if isinstance(each, CreateModel)]

    def describe(self) -> str:
        return f"Create {', '.join(self.names)}"

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        vars(state).pop("apps", None)
        for operation in self.operations:
            operation.state_forwards(app_label, state)

    def database_forwards(self, app_label: str, editor: Any, before: Any, after: Any) -> None:
        for model in self._models(app_label, editor, after):
            editor.create_model(model)

    def database_backwards(self, app_label: str, editor: Any, before: Any, after: Any) -> None:
        for model in reversed(self._models(app_label, editor, before)):
            editor.delete_model(model)

    def _models(self, app_label: str, editor: Any, state: ProjectState) -> list[Any]:
        models = [state.apps.get_model(app_label, name) for name in self.names]
        return [each for each in models if self.allow_migrate_model(editor.connection.alias, each)]
