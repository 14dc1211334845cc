from playwright.sync_api import expect


def test_an_imported_type_reaches_an_open_console_and_its_call_a_report(live, screens):
    center = live.center("folsom")
    console = screens.open(center.person("dispatcher"), f"/console/{center.slug}")
    command = console.get_by_label("Command", exact=True)
    command.fill("NEW 459")
    expect(console.get_by_role("button", name="459A Burglary alarm")).to_be_visible()

    admin = screens.open(center.person("administrator"), "/admin/")
    admin.locator(".tasks").get_by_role("link", name="Incident types", exact=True).click()
    admin.get_by_role("link", name="Import", exact=True).click()
    rows = b"code,description,priority\nLLAMA,Loose llama,3\n"
    file = {"name": "types.csv", "mimeType": "text/csv", "buffer": rows}
    admin.get_by_label("CSV or XLSX file").set_input_files(file)
    admin.get_by_role("button", name="Preview").click()
    admin.get_by_role("button", name="Import 1 row").click()
    expect(admin.get_by_text("Imported: 1 new")).to_be_visible()

    command.fill("NEW LLA")
    expect(console.get_by_role("button", name="LLAMA Loose llama")).to_be_visible()

    # On a real server, a report's parts run on connections of their own.
    center.person("dispatcher").command("NEW LLAMA 12 Oak St")
    admin.get_by_role("link", name="Reports", exact=True).click()
    expect(admin.get_by_role("definition").first).to_have_text("1")
    admin.get_by_role("link", name="Procedure").click()
    expect(admin.get_by_role("heading", name="Time with no units")).to_be_visible()
