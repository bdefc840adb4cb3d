"""Drives a headless Chromium through ChromeDriver.

CHROMIUM names a browser that is not on the path.
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import urllib.request

ELEMENT = "element-6066-11e4-a52e-4f735466cecf"
ENTER, ESCAPE, TAB = "\ue007", "\ue00c", "\ue004"
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    "--window-size=1280,900",
]


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.driver = subprocess.Popen(
            ["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True
        )
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            self.start_session()
        except BaseException:
            self.stop_driver()
            raise

    def start_session(self):
        announcements = (
            re.search(r"successfully on port (\d+)", line) for line in self.driver.stdout
        )
        port = next(filter(None, announcements))[1]
        self.address = f"http://127.0.0.1:{port}/session"
        # Chromium refuses to start its sandbox as root.
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0
        options = {
            "binary": os.environ.get("CHROMIUM") or shutil.which("chromium"),
            "args": [*FLAGS, f"--user-data-dir={self.profile.name}", *["--no-sandbox"] * is_root],
        }
        wanted = {
            "goog:chromeOptions": options,
            "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
        }
        self.address += "/" + self.call("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]

    def stop_driver(self):
        self.driver.terminate()
        self.driver.communicate()
        self.profile.cleanup()

    def close(self):
        try:
            self.call("", method="DELETE")
        finally:
            self.stop_driver()

    def call(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        with self.opener.open(
            urllib.request.Request(self.address + path, data, method=method), timeout=180
        ) as reply:
            return json.load(reply)["value"]

    def devtools(self, command, **parameters):
        return self.call("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def open(self, path):
        """Also forgets the messages and requests of earlier pages."""
        self.call("/url", {"url": "about:blank"})
        self.console()
        self.requests()
        self.call("/url", {"url": path.as_uri()})

    def evaluate(self, expression):
        return self.call("/execute/sync", {"script": f"return {expression}", "args": []})

    def find(self, selector):
        return [
            each[ELEMENT]
            for each in self.call("/elements", {"using": "css selector", "value": selector})
        ]

    def visible_texts(self, selector):
        """The text of the elements that a reader can see."""
        texts = (self.call(f"/element/{each}/text") for each in self.find(selector))
        return [text for text in texts if text]

    def click(self, selector):
        self.call(f"/element/{self.find(selector)[0]}/click", {})

    def press(self, keys):
        strokes = [
            {"type": action, "value": key} for key in keys for action in ("keyDown", "keyUp")
        ]
        self.call("/actions", {"actions": [{"type": "key", "id": "keyboard", "actions": strokes}]})

    def console(self):
        return [each["message"] for each in self.call("/se/log", {"type": "browser"})]

    def requests(self):
        events = (
            json.loads(each["message"])["message"]
            for each in self.call("/se/log", {"type": "performance"})
        )
        return [
            each["params"]["request"]["url"]
            for each in events
            if each["method"] == "Network.requestWillBeSent"
        ]
