"""A real JupyterLab, started by `platebook lab`, and a Chromium that can reach nothing else."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_KERNEL_IDLE = (
    "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
)


def chromium_path():
    names = ["chromium", "chromium-browser", "google-chrome", "chrome", "msedge"]
    # Windows and macOS do not put a browser on the PATH.
    names.append(os.path.expandvars(r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe"))
    names.append("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
    return os.environ.get("PLATEBOOK_CHROMIUM") or next(
        filter(None, map(shutil.which, names)), None
    )


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=_QUIET)
        yield browser
        browser.close()


class Lab:
    def __init__(self, browser, folder, port, token, server):
        self.folder = folder
        self.server = server
        self.origin = f"http://127.0.0.1:{port}"
        self._browser = browser
        self._token = token

    def open(self, path="", width=1366, height=900):
        """A page on the notebook (by default, wherever Lab starts), with its kernel ready."""
        where = f"/lab/workspaces/{secrets.token_hex(4)}/tree/{path}" if path else "/"
        page = self.visit(where, width, height)
        page.wait_for_function(_KERNEL_IDLE)
        return page

    def visit(self, where="/", width=1366, height=900):
        page = self._browser.new_page(viewport={"width": width, "height": height})
        page.set_default_timeout(90_000)
        page.route(lambda url: not url.startswith(self.origin), lambda route: route.abort())
        page.goto(f"{self.origin}{where}?token={self._token}")
        return page


def run_all(page):
    page.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells') }")


def wait_for_forms(page, count=1):
    """Until the notebook has started its forms."""
    forms = page.locator(".pb-workbook")
    forms.nth(count - 1).locator(".pb-guard-notice").wait_for(state="attached")
    page.wait_for_function(_KERNEL_IDLE)
    return forms


def type_into(workbook, name, text):
    box = workbook.locator(f".pb-field-{name} input")
    box.fill(text)
    box.press("Enter")


@contextmanager
def running_lab(browser, home, *flags):
    """`home` takes the workbook folder and Jupyter's own files, so the user's are not touched."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token, folder = secrets.token_hex(16), home / "workbook"
    options = [
        *flags,
        "--no-browser",
        "--ip=127.0.0.1",
        f"--port={port}",
        "--ServerApp.port_retries=0",
        f"--IdentityProvider.token={token}",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    own = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(home / name.lower()) for name in own}
    log = home / "lab.log"
    with log.open("wb") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", "platebook", "lab", str(folder), *options],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        _wait_until_listening(server, port, log)
        yield Lab(browser, folder, port, token, server)
    finally:
        server.terminate()
        try:
            server.wait(30)
        except subprocess.TimeoutExpired:
            server.kill()


def _wait_until_listening(server, port, log):
    deadline = time.monotonic() + 90
    while server.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text('utf-8', 'replace')}")
