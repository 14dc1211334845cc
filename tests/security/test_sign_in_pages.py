"""The sign-in pages and the API viewer in Chromium, under the content security policy."""

from playwright.sync_api import expect

from agencies.models.sign_in import SignInPolicy

PASSWORD = "tangerine kayak 7"


def test_a_required_passkey_is_set_up_and_then_signs_in_alone(live, screens):
    center = live.center("folsom")
    SignInPolicy.objects.filter(center=center.row).update(two_factors=True, banner="Be careful.")
    ada = center.person("administrator", password=PASSWORD)
    # Passkeys need a host name.
    page = screens.browser.new_page(base_url=f"http://localhost:{live.port}")
    tools = page.context.new_cdp_session(page)
    tools.send("WebAuthn.enable")
    abilities = dict.fromkeys(["hasResidentKey", "hasUserVerification", "isUserVerified"], True)
    key = {"protocol": "ctap2", "transport": "internal", **abilities}
    tools.send("WebAuthn.addVirtualAuthenticator", {"options": key})

    page.goto("/admin/")
    page.get_by_label("Login").fill(ada.name)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_role("button", name="I accept").click()
    expect(page.get_by_text("requires two-factor")).to_be_visible()
    page.get_by_role("link", name="Add").click()
    page.get_by_label("Passwordless").check()
    page.get_by_role("button", name="Add").click()
    expect(page.get_by_role("heading", name="Recovery Codes")).to_be_visible()
    page.goto("/accounts/tokens/")

    page.get_by_role("button", name="Sign out").click()
    page.get_by_role("button", name="Use a passkey").click()
    page.get_by_role("button", name="I accept").click()
    expect(page.get_by_role("link", name="Sign-in policies", exact=True)).to_be_visible()


def test_the_api_viewer_needs_no_other_host(live, screens):
    page = screens.open(live.center("blank").person("dispatcher"), "/api/v1/docs")
    page.get_by_text("geocode", exact=True).click()
    page.get_by_text("Where some typed text is").click()
    expect(page.get_by_role("button", name="Try it out")).to_be_visible()
