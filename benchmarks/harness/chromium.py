import os
import shutil
from typing import Any

# The first is the same engine with no windows of its own to draw, so it is much lighter.
NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
ONLY_LOOPBACK = "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"


def launch_options() -> dict[str, Any]:
    """For Playwright: the system's Chromium, unable to reach any other machine."""
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else NAMES
    for path in filter(None, map(shutil.which, names)):
        flags = ["--disable-gpu", f"--host-resolver-rules={ONLY_LOOPBACK}"]
        return {"executable_path": path, "args": flags}
    raise FileNotFoundError("Install Chromium, or set CHROMIUM to its path.")
