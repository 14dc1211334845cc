import re
import time

import pytest
from allauth.mfa.totp.internal.auth import format_hotp_value, hotp_value
from django.contrib.auth.password_validation import validate_password
from django.core.cache import cache
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.test import Client

from agencies.models.centers import Agency
from agencies.models.people import Membership
from agencies.models.sign_in import SignInAttempt, SignInPolicy
from agencies.problems import Forbidden
from journal.live.credentials import identify, lapsed

PASSWORD = "tangerine kayak 7"
LOGIN = "/accounts/login/"


@pytest.fixture(autouse=True)
def quick_hashing(settings, clock):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


def someone(room, role="dispatcher", agency=None):
    user = room.person(role, agency=agency).user
    user.set_password(PASSWORD)
    user.save()
    return user


def sign_in(user, password=PASSWORD, browser=None):
    browser = browser or Client()
    browser.page = browser.post(LOGIN, {"login": str(user), "password": password})
    return browser


def board(room, browser):
    return browser.get(f"/api/v1/centers/{room.center.slug}/board").status_code


def socket(room, browser, **headers):
    cookie = f"sessionid={browser.cookies['sessionid'].value}"
    return identify({"cookie": cookie, "host": "cad.example", **headers}, room.center.slug)


def choose(room, **values):
    SignInPolicy.objects.filter(center=room.center).update(**values)


def code(secret):
    return format_hotp_value(hotp_value(secret, int(time.time()) // 30))


def enroll(browser):
    secret = browser.get("/accounts/2fa/totp/activate/").context["form"].secret
    assert browser.post("/accounts/2fa/totp/activate/", {"code": code(secret)}).status_code == 302
    return secret


def test_signing_in_leads_straight_to_work_in_any_letter_case(folsom):
    for role, page in (
        ("dispatcher", "/console/"),
        ("officer", "/mdc/"),
        ("administrator", "/admin/"),
    ):
        browser = sign_in(someone(folsom, role).username.upper())
        assert browser.get(browser.page.url).url.startswith(page)


def test_five_failures_lock_for_ten_minutes_and_throw_nobody_off(folsom):
    user = someone(folsom)
    working = sign_in(user)
    for _ in range(5):
        assert "password is wrong" in sign_in(user, "guess").page.text
    assert "locked for 10 more minutes" in sign_in(user).page.text
    assert board(folsom, working) == 200
    assert lapsed(folsom.center.pk, [socket(folsom, working)]) == []
    folsom.wait(minutes=9)
    assert board(folsom, sign_in(user)) == 401
    folsom.wait(minutes=1)
    assert "password is wrong" in sign_in(user, "a slip").page.text
    assert board(folsom, sign_in(user)) == 200


def test_lockout_does_not_tell_which_logins_exist(db):
    pages = [sign_in("nobody").page.text for _ in range(6)]
    assert ["locked for 10" in page for page in pages] == [False] * 5 + [True]
    assert "nobody" not in str(list(SignInAttempt.objects.values()))


def test_one_computer_cannot_try_name_after_name(db):
    pages = [sign_in(f"name{number}").page.text for number in range(61)]
    assert ["from this computer" in page for page in pages[59:]] == [False, True]


def test_an_administrator_unlocks_only_the_own_centers_people(folsom, concord):
    choose(folsom, lockout_failures=1)
    user = someone(folsom)
    sign_in(user, "guess")
    sign_in(someone(concord, "administrator")).post("/admin/unlock/", {"person": user.pk})
    assert board(folsom, sign_in(user)) == 401
    sign_in(someone(folsom, "administrator")).post("/admin/unlock/", {"person": user.pk})
    assert board(folsom, sign_in(user)) == 200


def test_required_two_factors_hold_the_api_the_socket_and_the_admin(folsom):
    user = someone(folsom, "administrator")
    browser, elsewhere = sign_in(user), sign_in(user)
    choose(folsom, two_factors=True)
    assert board(folsom, browser) == 403
    assert browser.get("/admin/").url.startswith("/accounts/2fa/")
    assert browser.get("/accounts/tokens/").url.startswith("/accounts/2fa/")
    with pytest.raises(Forbidden, match="two-factor"):
        socket(folsom, browser)

    secret = enroll(browser)
    assert (board(folsom, browser), browser.get("/admin/").status_code) == (200, 200)
    # A session that had only the password gains nothing from it, not even the recovery codes.
    assert board(folsom, elsewhere) == 403
    assert "reauthenticate" in elsewhere.get("/accounts/2fa/recovery-codes/").url

    later = sign_in(user)
    assert board(folsom, later) == 401
    later.post(later.page.url, {"code": code(secret)})
    assert board(folsom, later) == 200

    cache.clear()  # As another server would be.
    replay = sign_in(user)
    assert "already used" in replay.post(replay.page.url, {"code": code(secret)}).text


def test_wrong_codes_lock_too_and_a_lost_phone_can_be_forgotten(folsom):
    user = someone(folsom)
    enroll(sign_in(user))
    for _ in range(5):
        browser = sign_in(user)
        browser.post(browser.page.url, {"code": "000000"})
    assert "locked" in sign_in(user).page.text
    call_command("unlock_user", str(user), "--forget-second-factors", center=folsom.center.slug)
    assert board(folsom, sign_in(user)) == 200


def test_one_agencys_rule_binds_its_people_and_those_who_serve_all(netcom):
    strict = Agency.objects.get(center=netcom.center, code="WPD")
    SignInPolicy.objects.create(
        center=netcom.center, agency=strict, overrides=["two_factors"], two_factors=True
    )
    people = [someone(netcom, agency=agency) for agency in ("WPD", None, "HPD")]
    assert [board(netcom, sign_in(user)) for user in people] == [403, 403, 200]


def test_the_banner_is_accepted_at_sign_in_and_stops_nobody_at_work(folsom):
    user = someone(folsom)
    working = sign_in(user)
    choose(folsom, banner="Use is <monitored>.")
    browser = sign_in(user)
    assert (board(folsom, working), board(folsom, browser)) == (200, 403)
    notice = browser.get("/accounts/2fa/").url
    assert "Use is &lt;monitored&gt;." in browser.get(notice).text
    assert browser.post(notice).url == "/accounts/2fa/"
    assert browser.post("/accounts/notice/?next=//elsewhere.example").url == "/"
    assert board(folsom, browser) == 200


def test_an_idle_session_ends_unless_it_is_a_position_or_a_vehicle(folsom):
    browsers = [sign_in(someone(folsom, role)) for role in ("auditor", "dispatcher", "officer")]
    for browser in browsers:
        browser.get("/accounts/2fa/")
    watching = socket(folsom, browsers[0])
    folsom.wait(minutes=29)
    assert [board(folsom, browser) for browser in browsers] == [200, 200, 200]
    folsom.wait(minutes=2)
    assert [board(folsom, browser) for browser in browsers] == [401, 200, 200]
    assert lapsed(folsom.center.pk, [watching]) == [watching]


def test_a_vehicle_that_is_not_exempt_is_not_kept_awake_by_its_own_gps(folsom):
    choose(folsom, vehicles_stay_open=False)
    browser = sign_in(someone(folsom, "officer"))
    unit = f"/api/v1/centers/{folsom.center.slug}/units/B21"
    assert browser.post(f"{unit}/log-on", {}, "application/json").status_code == 200
    folsom.wait(minutes=29)
    fix = {"lat": 38.67, "lon": -121.17}
    assert browser.post(f"{unit}/positions", fix, "application/json").status_code == 200
    folsom.wait(minutes=2)
    assert board(folsom, browser) == 401


def test_an_idle_admin_locks_while_the_same_persons_board_stays_open(folsom):
    user = someone(folsom)
    Membership.objects.create(user=user, center=folsom.center, role="administrator")
    browser = sign_in(user)
    assert browser.get("/admin/").status_code == 200
    folsom.wait(minutes=31)
    assert board(folsom, browser) == 200
    asking = browser.get("/admin/").url
    assert (
        browser.post(asking, {"password": PASSWORD}, follow=True).request["PATH_INFO"] == "/admin/"
    )


def test_password_rules_are_the_strictest_of_a_persons_centers(folsom, concord):
    user = someone(folsom)
    validate_password("quietfjord", user)
    choose(concord, password_length=12, password_kinds=3)
    Membership.objects.create(user=user, center=concord.center, role="dispatcher")
    for password, fault in [("quietfjord", "12 char"), ("quiet fjord at dusk", "needs 3 of")]:
        with pytest.raises(ValidationError, match=fault):
            validate_password(password, user)
    change = {"oldpassword": PASSWORD, "password1": "Quiet fjord 12", "password2": "Quiet fjord 12"}
    sign_in(user).post("/accounts/password/change/", change)
    assert board(folsom, sign_in(user, "Quiet fjord 12")) == 200


def test_a_socket_opened_by_another_site_is_refused(folsom):
    browser = sign_in(someone(folsom))
    assert socket(folsom, browser, origin="https://cad.example").viewer.center == folsom.center
    for origin in ("https://elsewhere.example", "https://cad.example:8443", "null"):
        with pytest.raises(Forbidden, match="origin"):
            socket(folsom, browser, origin=origin)


def test_a_person_makes_and_revokes_a_token(folsom, concord):
    user = someone(folsom)
    browser = sign_in(user)
    form = {"name": "Wall screen", "scope": "read", "days": 2}
    refused = browser.post("/accounts/tokens/", {**form, "center": concord.center.pk})
    assert "wb_" not in refused.text
    page = browser.post("/accounts/tokens/", {**form, "center": folsom.center.pk})
    program = Client(headers={"Authorization": "Bearer " + re.search(r"wb_[\w-]+", page.text)[0]})
    assert board(folsom, program) == 200
    assert "wb_" not in browser.get("/accounts/tokens/").text
    revoke = f"/accounts/tokens/{user.tokens.get(name='Wall screen').pk}/revoke/"
    assert sign_in(someone(folsom)).post(revoke).status_code == 404
    browser.post(revoke)
    assert board(folsom, program) == 401
