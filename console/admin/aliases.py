from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError

from agencies.admin.base import SettingAdmin
from agencies.backoffice.forms import ScopedForm
from agencies.models.codes import VerbAlias
from console.grammar import verbs


def _commands() -> list[tuple[str, str]]:
    return [(name, f"{name}: {verb.help[:80]}") for name, verb in sorted(verbs().items())]


class AliasForm(ScopedForm):
    verb = forms.ChoiceField(label="Command", choices=_commands)

    def clean_alias(self) -> str:
        alias: str = self.cleaned_data["alias"].upper()
        if alias in verbs():
            raise ValidationError(f"{alias} is already a command.")
        return alias


@admin.register(VerbAlias)
class VerbAliasAdmin(SettingAdmin):
    task = "Dispatching"
    about = "Your own words for commands, such as 10-8 for ON."
    list_display = ["alias", "verb", "retired"]
    search_fields = ["alias", "verb"]
    form = AliasForm
