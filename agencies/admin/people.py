from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.auth import password_validation, update_session_auth_hash
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Prefetch, QuerySet
from django.http import HttpRequest, HttpResponse

from agencies.admin.base import RecordAdmin
from agencies.audit import snapshot
from agencies.backoffice.forms import ScopedForm
from agencies.backoffice.people import is_known_to, may_edit_person
from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page
from agencies.models.people import Membership, Role, User
from agencies.sign_in.passwords import CenterRules, new_password
from agencies.tables.personnel import PERSONNEL

FIELDS = ["username", "first_name", "last_name", "badge", "phone", "email", "is_active"]
MOST_PASSWORDS = 50  # Each is slow to hash, on purpose.


class PersonForm(ScopedForm):
    new_password = forms.CharField(
        required=False,
        strip=False,
        max_length=200,
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
        help_text="Leave empty to keep the present one, or for single sign-on or a token only.",
    )

    class Meta:
        labels = {"username": "Login", "is_active": "Active"}
        help_texts = {
            "username": "What the person signs in with, and what history shows. No spaces.",
            "is_active": "Clear this when the person leaves. Their sessions and tokens stop.",
        }

    def clean_username(self) -> str:
        name: str = self.cleaned_data["username"]
        if User.objects.filter(username__iexact=name).exclude(pk=self.instance.pk).exists():
            raise ValidationError("That login is taken. If it is the same person, add a role.")
        return name

    def _post_clean(self) -> None:
        # Only now does the instance hold the name that the password must not resemble.
        super()._post_clean()  # type: ignore[misc]
        if password := self.cleaned_data.get("new_password"):
            try:
                password_validation.validate_password(password, self.instance)
                if self.instance.pk is None:
                    # With no roles yet, the person is held to the rules of whoever adds them.
                    CenterRules().validate(password, self.scope.user)
            except ValidationError as error:
                self.add_error("new_password", error)

    def save(self, commit: bool = True) -> Any:
        password = self.cleaned_data["new_password"]
        if password or not self.instance.pk:
            self.instance.set_password(password or None)
        return super().save(commit)


class RoleInline(admin.TabularInline[Membership, User]):
    model = Membership
    fields = ["role", "agency"]
    extra = 0
    min_num = 1

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        # Without a role here, the person would vanish from this center's lists.
        return super().get_formset(request, obj, validate_min=True, **kwargs)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj != request.user and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request, obj)


@admin.register(User)
class PersonAdmin(RecordAdmin):
    task = "People"
    about = "Everyone with a login here. Someone who has left is made inactive, not deleted."
    list_display = [
        "login",
        "last_name",
        "first_name",
        "badge",
        "roles",
        "has_password",
        "is_active",
    ]
    actions = ["give_passwords"]
    list_filter = ["is_active"]
    search_fields = ["username", "first_name", "last_name", "badge"]
    ordering = ["username"]
    form = PersonForm
    inlines = [RoleInline]
    table = PERSONNEL

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        roles = scope_of(request).visible(Membership.objects.select_related("agency"))
        return (
            super().get_queryset(request).prefetch_related(Prefetch("memberships", roles, "here"))
        )

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        editable = self.has_change_permission(request, obj)
        return [*FIELDS, "new_password"] if editable else FIELDS

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["is_active"] if obj == request.user else []

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        allowed = super().has_change_permission(request, obj)
        return allowed and (obj is None or may_edit_person(scope_of(request).user, obj))

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if obj == request.user:
            update_session_auth_hash(request, obj)

    @admin.action(description="Give first passwords to selected people", permissions=["change"])
    @transaction.atomic
    def give_passwords(self, request: HttpRequest, people: QuerySet[User]) -> HttpResponse | None:
        """For those who have none, as after an import."""
        lacking = [
            person
            for person in people.filter(is_active=True)
            if not person.has_usable_password() and self.has_change_permission(request, person)
        ]
        if not 0 < len(lacking) <= MOST_PASSWORDS:
            advice = f"Select 1 to {MOST_PASSWORDS} people who have no password yet."
            self.message_user(request, advice, messages.WARNING)
            return None
        trail, made = self.trail(request), []
        for person in lacking:
            before, password = snapshot(person), new_password(person)
            person.set_password(password)
            person.save(update_fields=["password"])
            trail.note(person, before, snapshot(person))
            made.append((person.username, password))
        trail.save()
        use = "Ask each person to choose their own after signing in."
        return admin_page(
            request, "admin/secrets.html", "First passwords", secrets=made, use=use, back="."
        )

    @admin.display(ordering="username")
    def login(self, person: User) -> str:
        return person.username

    @admin.display(boolean=True, description="password")
    def has_password(self, person: User) -> bool:
        return person.has_usable_password()

    def roles(self, person: Any) -> str:
        return ", ".join(
            f"{each.role} ({each.agency.code})" if each.agency else each.role
            for each in person.here
        )


class NewRoleForm(ScopedForm):
    login = forms.CharField(
        max_length=150, help_text="An existing login, which may be another agency's."
    )

    def clean_login(self) -> str:
        login: str = self.cleaned_data["login"]
        person = User.objects.filter(username__iexact=login).first()
        if person is None or not is_known_to(self.scope.user, person):
            raise ValidationError(
                "No one at a center of yours has that login. Add the person first. For someone "
                "from another center, ask the server's operator to run create_user."
            )
        self.instance.user = person
        return login

    def _get_validation_exclusions(self) -> set[str]:
        excluded = super()._get_validation_exclusions()
        return excluded - {"user"} if self.instance.user_id else excluded


@admin.register(Membership)
class RoleAdmin(RecordAdmin):
    task = "People"
    about = "What each person may do, in the whole center or in one agency."
    list_display = ["user", "role", "agency"]
    list_filter = ["role", "agency"]
    list_select_related = ["user", "agency"]
    search_fields = ["user__username", "user__first_name", "user__last_name"]
    ordering = ["user__username", "role"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["user" if obj else "login", "role", "agency"]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["user"] if obj else []

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kw: Any
    ) -> Any:
        return super().get_form(request, obj, change, **(kw if obj else kw | {"form": NewRoleForm}))

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """Administrators cannot lock themselves out, so a center always keeps one."""
        own = obj and obj.user == request.user and obj.role == Role.ADMINISTRATOR
        return not own and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request, obj)
