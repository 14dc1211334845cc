from playwright.sync_api import expect


def test_an_imported_type_reaches_an_open_console(live, screens):
    center = live.center("folsom")
    console = screens.open(center.person("dispatcher"), f"/console/{center.slug}")
    command = console.get_by_label("Command", exact=True)
    command.fill("NEW 459")
    expect(console.get_by_role("button", name="459A Burglary alarm")).to_be_visible()

    admin = screens.open(center.person("administrator"), "/admin/")
    admin.locator(".tasks").get_by_role("link", name="Incident types", exact=True).click()
    admin.get_by_role("link", name="Import").click()
    rows = b"code,description,priority\nLLAMA,Loose llama,3\n"
    file = {"name": "types.csv", "mimeType": "text/csv", "buffer": rows}
    admin.get_by_label("CSV or XLSX file").set_input_files(file)
    admin.get_by_role("button", name="Preview").click()
    admin.get_by_role("button", name="Import 1 row").click()
    expect(admin.get_by_text("Imported: 1 new")).to_be_visible()

    command.fill("NEW LLA")
    expect(console.get_by_role("button", name="LLAMA Loose llama")).to_be_visible()
