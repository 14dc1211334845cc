from django.test import Client


def visit(user, slug):
    client = Client()
    if user:
        client.force_login(user)
    return client.get(f"/console/{slug}")


def test_the_console_needs_a_login(folsom):
    assert visit(None, folsom.center.slug).url.startswith("/accounts/login/")


def test_another_centers_console_does_not_exist(folsom, concord):
    user = folsom.dispatcher.user
    assert visit(user, folsom.center.slug).status_code == 200
    assert visit(user, concord.center.slug).status_code == 404


def test_an_officer_is_sent_to_the_mdc(folsom):
    assert visit(folsom.officer("B21").user, folsom.center.slug).url == f"/mdc/{folsom.center.slug}"
