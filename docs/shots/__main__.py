"""Runs `shoot(stage)` from each file in this folder, on a demo that starts afresh."""

import io
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import numpy as np
from PIL import Image
from playwright.sync_api import Browser, Locator, Page, sync_playwright

from benchmarks.harness.chromium import launch_options
from cadproject.launcher.instance import Instance

HERE = Path(__file__).parent
TOWN, SLUG = "Millbrook", "demo-folsom"
EXACT_COLORS = 48


def in_256_colors(image: Image.Image) -> Image.Image:
    """A third of the size. The commonest colors are kept exactly, or the panels would be tinted."""
    counts = sorted(image.getcolors(image.width * image.height), reverse=True)
    common = [color for _, color in counts[:EXACT_COLORS]]
    small = image.quantize(256 - len(common), Image.Quantize.MAXCOVERAGE)
    palette, pixels, indexes = small.getpalette(), np.array(image), np.array(small)
    for color in common:
        indexes[(pixels == color).all(axis=2)] = len(palette) // 3
        palette += color
    small = Image.fromarray(indexes)
    small.putpalette(palette)
    return small


class Stage:
    def __init__(self, instance: Instance, browser: Browser) -> None:
        self.instance, self.browser = instance, browser
        self.desk = self.seat("Dispatcher")
        self.desk.get_by_role("region", name="Guide").get_by_role("button", name="Skip").click()

    def seat(self, role: str, *, width: int = 1920, height: int = 1080) -> Page:
        """A new browser, signed in from the landing page."""
        page = self.browser.new_page(
            base_url=self.instance.url, viewport={"width": width, "height": height}
        )
        page.goto("/")
        page.get_by_role("button", name=f"{role} at {TOWN}").click()
        page.wait_for_url(f"**/{SLUG}")
        return page

    def command(self, line: str) -> dict[str, str]:
        """Type a line at the dispatcher's console."""
        field = self.desk.get_by_label("Command", exact=True)
        field.fill(line)
        with self.desk.expect_response("**/commands") as sent:
            field.press("Enter")
        if not sent.value.ok:
            raise SystemExit(f"{line}: {sent.value.text()}")
        return sent.value.json()

    def save(self, subject: Page | Locator, name: str) -> None:
        page = subject if isinstance(subject, Page) else subject.page
        page.wait_for_timeout(2000)  # For map tiles and animations.
        image = Image.open(io.BytesIO(subject.screenshot())).convert("RGB")
        path = HERE.parent / "images" / f"{name}.png"
        in_256_colors(image).save(path, optimize=True)
        print(f"{path} {path.stat().st_size // 1000} kB")


def main() -> None:
    names = sys.argv[1:] or sorted(path.stem for path in HERE.glob("[a-z]*.py"))
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        instance = Instance(Path(folder))
        instance.output("migrate")
        instance.start("demo", "--no-traffic")
        try:
            stage = Stage(instance, playwright.chromium.launch(**launch_options()))
            for name in names:
                import_module(f"docs.shots.{name}").shoot(stage)
        finally:
            instance.stop()


if __name__ == "__main__":
    main()
