"""The desk's addresses: /desk/CLASS/SCREEN, and a few that its script uses."""

import asyncio
import importlib
import mimetypes
import pkgutil
from contextlib import suppress
from pathlib import Path
from typing import IO, Any
from urllib.parse import quote

from jupyter_server.serverapp import ServerApp
from tornado import web
from traitlets import Unicode
from traitlets.config import Configurable

from grader.assignment.catalogue import our_sections
from grader.classroom import Classroom, class_names
from grader.desk import screens, uploads
from grader.desk.guard import ANY_FILE, OUR_PDF, Guarded
from grader.desk.jobs import Job, Jobs, explain
from grader.desk.rendering import compile_templates, render
from grader.desk.visit import ACTIONS, NO_CLASS, PAGES, File, Page, Visit
from grader.errors import CourseError
from grader.grading.glances import glances
from grader.speech import speaking
from hydrokit.text import LANGUAGES

STATIC = Path(__file__).parent / "static"
QUICK = 0.4  # seconds; an action that takes longer is watched with a progress bar
_PDF = "application/pdf"  # only our own are shown
_SHOWN = {_PDF, "text/html", "image/png", "image/jpeg", "image/gif", "image/webp", "image/svg+xml"}
_LANGUAGE_COOKIE = "desk-language"


class Desk(Configurable):
    shelf = Unicode(".", help="The folder that holds the classes.").tag(config=True)
    first = Unicode("", help="The class that is opened first, if any.").tag(config=True)
    lang = Unicode("en", help="The language outside any class.").tag(config=True)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.jobs, self.scratch = Jobs(), uploads.Scratch()


class _Handler(Guarded):
    @property
    def desk(self) -> Desk:
        return self.settings["desk"]

    def visit(self, class_name: str) -> Visit:
        shelf = Path(self.desk.shelf)
        if class_name != NO_CLASS and class_name not in class_names(shelf):
            raise web.HTTPError(404)
        fields = {  # Tornado's own reader would turn a comment's tabs and the like into spaces
            key.encode("latin1").decode(errors="replace"): [
                value.decode(errors="replace").replace("\r\n", "\n").strip() for value in values
            ]
            for key, values in self.request.arguments.items()
        }
        return Visit(f"{self.base_url}desk/", shelf, class_name, fields, self.desk.scratch)

    def language(self, visit: Visit | None = None) -> str:
        if (chosen := self.get_cookie(_LANGUAGE_COOKIE)) in LANGUAGES:
            return str(chosen)
        with suppress(CourseError, OSError):
            if visit and visit.class_name != NO_CLASS:
                return visit.classroom.settings.lang
        return self.desk.lang

    def report(self, job: Job) -> None:
        """How a job stands. What it has to say waits for the next page, if one is to come."""
        if not job.future.done():
            busy = self.desk.jobs.running() or job
            state = {
                "watch": job.visit.url(f"job/{job.id}", of=NO_CLASS),
                "stop": busy.action.can_stop and job.visit.url(f"job/{busy.id}", of=NO_CLASS),
                "title": busy.action.title[job.lang == "ru"],
                "count": busy.visit.count,
            }
            self.finish(state)
            return
        job.is_told |= job.stays
        with speaking(job.lang):
            news = render("news.html", news=[job]).decode()
        ending = {"go": job.done.go, "download": job.link, "error": job.error}
        self.finish({"stays": job.stays, "news": news, **ending})


class Screen(_Handler):
    @web.authenticated
    async def get(self, class_name: str = NO_CLASS, screen: str = "", path: str = "") -> None:
        visit = self.visit(class_name)
        visit.fields["path"] = [path]
        # The cookie serves from here on, so the token need not stand in the address.
        if "token" in visit.fields or not self.path_args:
            rest: dict[str, Any] = visit.fields | {"token": None, "path": None, "of": None}
            self.redirect(visit.url(f"{screen}/{quote(path)}" if path else screen, **rest))
            return
        if (class_name != NO_CLASS, screen) not in PAGES:
            raise web.HTTPError(404)
        frame = {"screen": screen, "nonce": self.nonce, "xsrf": self.xsrf_token.decode()}
        status, file, content = await asyncio.to_thread(self._show, visit, frame)
        self.set_status(status)
        if file:
            self._describe(file)
        self.finish(content)

    def _show(self, visit: Visit, frame: dict[str, Any]) -> tuple[int, File | None, bytes]:
        def whole(shown: Page) -> bytes:
            common = {"visit": visit, "url": visit.url, "jobs": self.desk.jobs, **frame}
            return render(shown.template, **common, **shown.values)

        with speaking(self.language(visit)):
            try:
                shown = PAGES[visit.class_name != NO_CLASS, frame["screen"]](visit)
                if isinstance(shown, Page):
                    return 200, None, whole(shown)
                content = shown.content
                return 200, shown, content.read_bytes() if isinstance(content, Path) else content
            except Exception as error:
                status = 400 if isinstance(error, CourseError | OSError) else 500
                return status, None, whole(Page("failed.html", error=explain(error)))

    def _describe(self, file: File) -> None:
        kind = mimetypes.guess_type(file.name)[0] or ""
        is_shown = file.shown and kind in _SHOWN
        how = "inline" if is_shown else "attachment"
        self.set_header("Content-Type", kind if is_shown else "application/octet-stream")
        name = quote(file.name, safe="", errors="replace")
        self.set_header("Content-Disposition", f"{how}; filename*=UTF-8''{name}")
        is_our_pdf = is_shown and kind == _PDF  # a browser's viewer does not work in a sandbox
        self.set_header("Content-Security-Policy", OUR_PDF if is_our_pdf else ANY_FILE)

    @web.authenticated
    async def post(self, class_name: str = NO_CLASS, screen: str = "", _: str = "") -> None:
        visit = self.visit(class_name)
        if (action := ACTIONS.get((class_name != NO_CLASS, screen))) is None:
            raise web.HTTPError(404)
        job = self.desk.jobs.start(Job(action, visit, self.language(visit)))
        await asyncio.wait([asyncio.wrap_future(job.future)], timeout=QUICK)
        self.report(job)


class Watch(_Handler):
    def job(self, id_: str) -> Job:
        if id_ not in self.desk.jobs.all:
            raise web.HTTPError(404)
        return self.desk.jobs.all[id_]

    @web.authenticated
    async def get(self, id_: str) -> None:
        await asyncio.wait([asyncio.wrap_future(self.job(id_).future)], timeout=QUICK)
        self.report(self.job(id_))

    @web.authenticated
    def post(self, id_: str) -> None:
        self.job(id_).visit.must_stop = True
        self.finish({})


@web.stream_request_body
class Upload(_Handler):
    """One file, straight to the disk. Nothing is read from a sender who is not let in."""

    file: IO[bytes] | None = None
    error = ""

    async def prepare(self, **options: Any) -> None:
        await super().prepare(**options)
        size = self.request.headers.get("Content-Length", "")
        if self.request.method != "PUT" or not size.isdecimal():
            raise web.HTTPError(400)
        with speaking(self.language()):
            try:
                drop, name = self.get_query_argument("drop"), self.get_query_argument("name")
                self.file = self.desk.scratch.place_for(drop, name, int(size)).open("wb", 0)
            except (CourseError, OSError) as error:
                self.set_status(413 if int(size) > uploads.MAX_BYTES else 400)
                self.finish({"error": explain(error)})
                return
        self.request.connection.set_max_body_size(int(size))  # type: ignore[union-attr]

    def data_received(self, chunk: bytes) -> None:
        try:
            while chunk and self.file and not self.error:
                chunk = chunk[self.file.write(chunk) :]
        except OSError as error:
            with speaking(self.language()):
                self.error = explain(error)

    @web.authenticated
    def put(self) -> None:
        self.finish({"error": self.error})

    def on_finish(self) -> None:
        if self.file:
            self.file.close()

    def on_connection_close(self) -> None:
        self.on_finish()
        super().on_connection_close()


class Static(_Handler):
    @web.authenticated
    def get(self, name: str) -> None:
        if not (STATIC / name).is_file():
            raise web.HTTPError(404)
        # Windows's registry may give scripts a wrong type, so it is not asked.
        kind = "text/css" if name.endswith(".css") else "text/javascript"
        self.set_header("Content-Type", f"{kind}; charset=utf-8")
        self.finish((STATIC / name).read_bytes())


def load_screens() -> None:
    for module in pkgutil.iter_modules(screens.__path__, f"{screens.__name__}."):
        importlib.import_module(module.name)


def _read_ahead(desk: Desk) -> None:
    """What is slow only the first time is done before any page is asked for."""
    our_sections(desk.lang)
    compile_templates(desk.lang)
    for class_name in [desk.first] if desk.first else class_names(Path(desk.shelf)):
        with suppress(Exception):  # its pages will tell
            classroom = Classroom(Path(desk.shelf, class_name))
            for name in classroom.assignment_names():
                glances(classroom, name, remember=True)


def _load_jupyter_server_extension(server: ServerApp) -> None:
    load_screens()
    server.web_app.settings["desk"] = desk = Desk(parent=server)
    _read_ahead(desk)
    routes = [
        (r"/?", Screen),
        (rf"/{NO_CLASS}/static/(\w+\.(?:css|js))", Static),
        (rf"/{NO_CLASS}/job/(\w+)", Watch),
        (rf"/{NO_CLASS}/upload", Upload),
        (r"/([^/]+)/([\w-]*)/?(.*)", Screen),
    ]
    base = f"{server.base_url}desk"
    server.web_app.add_handlers(".*$", [(base + path, handler) for path, handler in routes])
