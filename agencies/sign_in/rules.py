"""The sign-in rules for one person: the strictest of the agencies that they serve."""

from dataclasses import dataclass

from agencies.models.centers import Center
from agencies.models.people import Membership, Role, User
from agencies.models.sign_in import SignInPolicy
from agencies.prepared import Prepared
from agencies.rights import DISPATCH_STAFF

_roles_of = Prepared(Membership, "user_id = %s", along="center")


@dataclass(frozen=True)
class Rules:
    two_factors: bool
    lockout_failures: int
    lockout_minutes: int
    password_length: int
    password_kinds: int
    banners: tuple[str, ...]
    idle_minutes: int
    stays_open: bool  # At a dispatch position or in a vehicle.
    token_days: int


def rules_for(user: User | None) -> Rules:
    held = [
        (role, policy) for center, agency, role in _roles(user) for policy in _of(center, agency)
    ]
    policies = [policy for _, policy in held] or [SignInPolicy()]
    exempt = [
        policy.vehicles_stay_open if role == Role.OFFICER else policy.positions_stay_open
        for role, policy in held
        if role in (*DISPATCH_STAFF, Role.OFFICER)
    ]
    return Rules(
        two_factors=any(policy.two_factors for policy in policies),
        lockout_failures=min(policy.lockout_failures for policy in policies),
        lockout_minutes=max(policy.lockout_minutes for policy in policies),
        password_length=max(policy.password_length for policy in policies),
        password_kinds=max(policy.password_kinds for policy in policies),
        banners=tuple(dict.fromkeys(policy.banner for policy in policies if policy.banner)),
        idle_minutes=min(policy.idle_minutes for policy in policies),
        stays_open=bool(exempt) and all(exempt),
        token_days=min(policy.token_days for policy in policies),
    )


def _roles(user: User | None) -> list[tuple[Center, int | None, str]]:
    if user is None or user.pk is None:
        return []
    held = [(role.center, role.agency_id, role.role) for role in _roles_of(user.pk)]
    if user.is_superuser:  # Administers every center, so meets every center's rules.
        held += [(center, None, Role.ADMINISTRATOR) for center in Center.objects.all()]
    return held


def _of(center: Center, agency_id: int | None) -> list[SignInPolicy]:
    """A role in the whole center reaches every agency's calls, so every agency's rules apply."""
    if agency_id:
        return [SignInPolicy.resolve(center, agency_id)]
    owners = {None, *(row.agency_id for row in center.settings(SignInPolicy))}
    return [SignInPolicy.resolve(center, owner) for owner in owners]
