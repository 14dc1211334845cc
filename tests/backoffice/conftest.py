import pytest
from django.test import Client
from lxml import html

from agencies.models.centers import Agency
from agencies.models.people import Membership, User
from agencies.presets import create_center


class Desk:
    """Someone signed in to the admin, who fills in its forms as a browser would."""

    def __init__(self, name, center, role="administrator", agency=None):
        self.user = User.objects.create(username=name)
        agency = agency and Agency.objects.get(center=center, code=agency)
        Membership.objects.create(user=self.user, center=center, role=role, agency=agency)
        self.client = Client()
        self.client.force_login(self.user)

    def get(self, path, **query):
        return self.client.get(f"/admin/{path}", query)

    def text(self, path, **query):
        response = self.get(path, **query)
        assert response.status_code == 200
        return self.words(response)

    def words(self, response):
        return " ".join(html.fromstring(response.content).text_content().split())

    def form(self, path):
        response = self.get(path)
        assert response.status_code == 200
        return html.fromstring(response.content).xpath("//*[@id='content']//form")[0]

    def options(self, path, name):
        return [each.text for each in self.form(path).inputs[name] if each.get("value")]

    def submit(self, path, values, form=None):
        """Post the page's form. A choice is given by the start of its label, or by its value."""
        form = self.form(path) if form is None else form
        data = {}
        for name, value in form.form_values():
            data.setdefault(name, []).append(value)
        for name, value in values.items():
            options = form.xpath(f".//select[@name='{name}']/option")
            labeled = [
                each.get("value") for each in options if value and each.text.startswith(str(value))
            ]
            data[name] = labeled[0] if labeled else value
        sent = {name: value for name, value in data.items() if value is not False}
        return self.client.post(f"/admin/{path}", sent)

    def save(self, path, **values):
        response = self.submit(path, values)
        assert response.status_code == 302, self.errors(response)

    def errors(self, response):
        found = html.fromstring(response.content).xpath("//*[contains(@class, 'errorlist')]/li")
        return " ".join(each.text_content() for each in found)


@pytest.fixture
def desk(db):
    return Desk


@pytest.fixture
def county(db):
    """A center with five agencies."""
    return create_center(slug="county", preset="netcom", name="County Center")


@pytest.fixture
def chief(desk, county):
    return desk("chief", county)


@pytest.fixture
def local(desk, county):
    """The administrator of Watsonville alone."""
    return desk("local", county, agency="WPD")
