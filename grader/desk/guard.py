"""Who may use the desk, and what a page of it may do."""

import secrets
from typing import Any
from urllib.parse import urlsplit

from jupyter_server.base.handlers import JupyterHandler
from tornado import web

from grader.desk.rendering import render

# Only the scripts that carry the reply's own random number run, so nothing a student wrote can.
OUR_PAGE = (
    "default-src 'none'; script-src 'nonce-{}'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'"
)
OUR_PDF = "script-src 'none'; frame-ancestors 'none'"
ANY_FILE = (
    "sandbox allow-downloads; default-src 'none'; style-src 'unsafe-inline'; img-src data:; "
    "frame-ancestors 'none'"
)


class Guarded(JupyterHandler):
    """Jupyter checks the host, the token or its cookie, and XSRF; we are stricter on the origin."""

    async def prepare(self, **options: Any) -> None:
        await super().prepare(**options)
        if not self.current_user or not self._is_from_the_desk():
            raise web.HTTPError(403)

    def _is_from_the_desk(self) -> bool:
        """A page on another port of this computer is sent our cookies too."""
        headers = self.request.headers
        if "Origin" in headers and urlsplit(headers["Origin"]).netloc != self.request.host:
            return False
        is_foreign = headers.get("Sec-Fetch-Site") in ("same-site", "cross-site")
        is_a_link = self.request.method == "GET" and headers.get("Sec-Fetch-Dest") == "document"
        return is_a_link or not is_foreign

    def set_default_headers(self) -> None:
        self.nonce = secrets.token_urlsafe(16)
        self.set_header("Content-Security-Policy", OUR_PAGE.format(self.nonce))
        self.set_header("X-Content-Type-Options", "nosniff")
        self.set_header("Referrer-Policy", "same-origin")
        self.set_header("Cache-Control", "no-store")

    def compute_etag(self) -> None:
        return None

    def write_error(self, status_code: int, **_: Any) -> None:
        self.finish(render("refused.html", status=status_code))
