import os
import shutil
from typing import Any


def launch_options() -> dict[str, Any]:
    """For Playwright: the system's Chromium, unable to reach any other machine."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    for path in filter(None, map(shutil.which, names)):
        flags = ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        return {"executable_path": path, "args": flags}
    raise FileNotFoundError("Install Chromium, or set CHROMIUM to its path.")
