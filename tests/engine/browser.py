"""Chromium without a window, driven through its own chromedriver."""

import base64
import json
import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from http.client import HTTPConnection

FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]


class Browser:
    def __init__(self, port, profile):
        self._port, self._session = port, ""
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        flags = [*FLAGS, *as_root, f"--user-data-dir={profile}"]
        wanted = {
            "goog:chromeOptions": {"binary": shutil.which("chromium"), "args": flags},
            "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
        }
        self._session = "/" + self.ask("", capabilities={"alwaysMatch": wanted})["sessionId"]

    def ask(self, command, method="POST", **arguments):
        connection = HTTPConnection("127.0.0.1", self._port, timeout=90)
        body = json.dumps(arguments) if method == "POST" else None
        connection.request(method, f"/session{self._session}{command}", body)
        response = connection.getresponse()
        value = json.load(response)["value"]
        connection.close()
        assert response.status == 200, value
        return value

    def open(self, path, width=1100, height=900, *, is_phone=False):
        screen = {"width": width, "height": height, "mobile": is_phone}
        screen["deviceScaleFactor"] = 2 if is_phone else 1
        self.ask("/goog/cdp/execute", cmd="Emulation.setDeviceMetricsOverride", params=screen)
        self.requests(), self.complaints()
        self.ask("/url", url=path.as_uri())

    def value(self, expression):
        """Once the page has drawn what it had to."""
        frames = "requestAnimationFrame(() => requestAnimationFrame(() => done(eval_())))"
        script = f"const done = arguments[0], eval_ = () => ({expression}); {frames}"
        return self.ask("/execute/async", script=script, args=[])

    def text(self, selector):
        return self.value(f"document.querySelector({json.dumps(selector)}).innerText")

    def element(self, selector):
        (key,) = self.ask("/element", using="css selector", value=selector).values()
        return f"/element/{key}"

    def click(self, selector):
        self.ask(f"{self.element(selector)}/click")

    def type(self, selector, text):
        self.ask(f"{self.element(selector)}/clear")
        self.ask(f"{self.element(selector)}/value", text=text + "\ue007")

    def drag(self, *strokes, kind="mouse"):
        """Each stroke is the points of the window that one pointer presses along."""

        def steps(points):
            first, *rest = (
                {"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in points
            )
            down, up = ({"type": name, "button": 0} for name in ("pointerDown", "pointerUp"))
            return [first, down, *rest, up]

        pointer = {"type": "pointer", "parameters": {"pointerType": kind}}
        self.ask(
            "/actions",
            actions=[
                pointer | {"id": f"{kind}{n}", "actions": steps(s)} for n, s in enumerate(strokes)
            ],
        )

    def complaints(self):
        """Errors of the script, and anything that the page's policy blocked."""
        return [entry["message"] for entry in self.ask("/se/log", type="browser")]

    def requests(self):
        logged = (json.loads(each["message"]) for each in self.ask("/se/log", type="performance"))
        events = (each["message"] for each in logged)
        sent = (each["params"] for each in events if each["method"] == "Network.requestWillBeSent")
        return [each["request"]["url"] for each in sent if each["documentURL"].startswith("file:")]

    def screenshot(self, path):
        path.write_bytes(base64.b64decode(self.ask("/screenshot", "GET")))


@contextmanager
def chromium(profile):
    with subprocess.Popen(
        ["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True
    ) as driver:
        try:
            said = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout)
            browser = Browser(int(next(filter(None, said))[1]), profile)
            try:
                yield browser
            finally:
                browser.ask("", "DELETE")
        finally:
            driver.terminate()
