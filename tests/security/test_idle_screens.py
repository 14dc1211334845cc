"""A screen that is left alone goes blank, in Chromium."""

import pytest
from playwright.sync_api import expect


def opened(screens, person, path):
    context = screens.context(person)
    context.clock.install()
    page = context.new_page()
    page.goto(path)
    return page


def is_locked(page):
    return page.get_by_role("button", name="Sign in again").is_visible()


@pytest.mark.parametrize("path", ["/admin/", "/console/{}", "/reports/{}/volume"])
def test_an_idle_page_goes_blank_and_one_in_use_does_not(live, screens, path):
    center = live.center("folsom")
    ada = center.person("administrator")
    page = opened(screens, ada, path.format(center.slug))
    expect(page.locator("body")).to_contain_text(center.row.name)

    page.clock.fast_forward("29:00")
    with page.expect_response(lambda reply: reply.request.method == "HEAD") as told:
        page.keyboard.press("Shift")
    assert told.value.ok
    page.clock.fast_forward("29:00")
    assert not is_locked(page)

    page.clock.fast_forward("02:00")
    expect(page.get_by_role("button", name="Sign in again")).to_be_visible()
    assert center.row.name not in page.content()


def test_a_dispatch_position_stays_open(live, screens):
    center = live.center("folsom")
    page = opened(screens, center.person("dispatcher"), f"/console/{center.slug}")
    expect(page.get_by_label("Command", exact=True)).to_be_visible()
    page.clock.fast_forward("02:00:00")
    assert not is_locked(page)
