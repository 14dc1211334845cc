def test_the_mdc_is_for_those_who_work_a_unit_in_that_center(client, folsom):
    url = f"/mdc/{folsom.center.slug}"
    assert client.get(url).url == f"/accounts/login/?next={url}"
    for person, status in [
        (folsom.person("officer"), 200),
        (folsom.supervisor, 200),
        (folsom.call_taker, 403),
        (folsom.outsider, 404),
    ]:
        client.force_login(person.user)
        assert client.get(url).status_code == status
        assert client.get(f"{url}/manifest.webmanifest").status_code == status
