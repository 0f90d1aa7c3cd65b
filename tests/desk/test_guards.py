"""Who is let in, what may be sent, and what students' text can do."""

import http.client
import json
import socket
from urllib.parse import urlencode, urlsplit

import psutil
import pytest

from grader.desk import uploads
from grader.desk.handlers import load_screens
from grader.desk.visit import PAGES
from grader.errors import WrongCall

MARK = {"points:written_own_1": "1,5"}


def request(url, method="GET", body=None, **headers):
    address = urlsplit(url)
    connection = http.client.HTTPConnection(address.netloc, timeout=120)
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    if isinstance(body, dict):
        body, headers["Content-Type"] = urlencode(body), "application/x-www-form-urlencoded"
    connection.request(method, f"{address.path}?{address.query}", body, headers)
    reply = connection.getresponse()
    reply.body = reply.read()
    connection.close()
    return reply


@pytest.fixture(scope="module")
def signed_in(desk):
    """The headers of a browser that has come by the printed address."""

    def cookies_of(reply):
        return [value.split(";")[0] for value in reply.headers.get_all("Set-Cookie") or ()]

    first = request(desk.url(token=desk.token))
    assert first.status == 302 and desk.token not in first.headers["Location"]
    cookies = cookies_of(first)
    cookies += cookies_of(request(desk.url(), Cookie="; ".join(cookies)))
    xsrf = [one for one in cookies if one.startswith("_xsrf=")][-1].removeprefix("_xsrf=")
    return {"Cookie": "; ".join(cookies), "X_XSRFToken": xsrf}


def act(url, fields, **headers):
    state = json.loads(request(url, "POST", fields, **headers).body)
    while "watch" in state:
        state = json.loads(
            request(f"http://{urlsplit(url).netloc}{state['watch']}", **headers).body
        )
    return state


def test_it_listens_on_loopback_and_serves_nothing_but_the_desk(desk, signed_in):
    port = urlsplit(desk.address).port
    listening = {
        one.laddr.ip
        for child in psutil.Process().children(recursive=True)
        for one in child.net_connections()
        if one.status == psutil.CONN_LISTEN and one.laddr.port == port
    }
    assert listening == {"127.0.0.1"}
    (desk.shelf / "a.txt").write_text("1")
    for path in ("api/kernels", "api/contents", "files/a.txt", "terminals/1"):
        assert request(desk.address.removesuffix("desk/") + path, **signed_in).status == 404


def test_a_mark_needs_the_token_our_origin_and_the_xsrf_token(desk, term, signed_in):
    url = desk.url(term.root.name, "mark", name="hw", student="ann")
    for headers in (
        {},
        {"Authorization": "token guess"},
        {"Cookie": signed_in["Cookie"]},
        signed_in | {"Origin": "http://127.0.0.1:1"},
        signed_in | {"Origin": "null"},
        signed_in | {"Sec_Fetch_Site": "same-site"},
        signed_in | {"Host": "elsewhere.example"},
    ):
        assert request(url, "POST", MARK, **headers).status in (403, 404), headers
    assert term.totals()["ann"] == 14
    assert not act(url, MARK, **signed_in)["error"]
    assert term.totals()["ann"] == 15.5


def test_no_page_or_upload_is_open_without_the_token(desk, term):

    load_screens()
    for in_class, screen in PAGES:
        assert request(desk.url(term.root.name if in_class else "-", screen)).status == 403
    assert request(desk.url("-", "upload", drop="0" * 16, name="a"), "PUT", b"1").status == 403


def test_only_the_files_meant_for_it_are_served(desk, term, signed_in):
    def get(path):
        return request(desk.url(term.root.name, f"file/{path}"), **signed_in)

    assert get("handouts/hw.zip").body == (term.root / "handouts/hw.zip").read_bytes()
    for path in ("class.json", "handouts/../gradebook.db", "handouts/%2e%2e/class.json", "%00"):
        assert get(path).status == 400
    assert request(desk.url("..", ""), **signed_in).status == 404
    (term.root / "submitted/ann/hw/mine.html").write_text("<script>alert(1)</script>")
    sent = get("submitted/ann/hw/mine.html").headers
    assert sent["Content-Disposition"].startswith("attachment")
    assert sent["Content-Security-Policy"].startswith("sandbox allow-downloads;")


def test_too_large_an_upload_is_refused_before_it_is_sent(desk, signed_in):
    address = urlsplit(desk.url("-", "upload", drop="a" * 16, name="big.zip"))
    with socket.create_connection((address.hostname, address.port), 60) as connection:
        connection.sendall(
            f"PUT {address.path}?{address.query} HTTP/1.1\r\nHost: {address.netloc}\r\n"
            f"Authorization: token {desk.token}\r\n"
            f"Content-Length: {uploads.MAX_BYTES + 1}\r\n\r\n".encode()
        )
        reply = http.client.HTTPResponse(connection)
        reply.begin()
        assert reply.status == 413 and b"At most 2000 files and 2 GB" in reply.read()


def test_uploads_stay_in_their_folder_and_within_the_count(monkeypatch):
    monkeypatch.setattr(uploads, "MAX_FILES", 6)
    scratch, drop = uploads.Scratch(), "b" * 16
    names = ["../../x", "/etc/x", "C:\\x", "nul.txt", "Иванов/дз.ipynb", "Иванов/дз.ipynb"]
    for name in names:
        scratch.place_for(drop, name, 1).write_bytes(b"1")
    assert sum(path.is_file() for path in scratch.dropped(drop).rglob("*")) == len(names)
    assert (scratch.dropped(drop) / "Иванов" / "дз (2).ipynb").is_file()
    for where in (drop, "../elsewhere"):
        with pytest.raises(WrongCall):
            scratch.place_for(where, "one more", 1)


@pytest.mark.parametrize("typed", ["25", "-1", "1/2", "1 5", "nan", "два", "1,2,3"])
def test_what_is_no_mark_is_refused(desk, term, signed_in, typed):
    url = desk.url(term.root.name, "mark", name="hw", student="ann")
    assert "from 0 to 2" in act(url, {"points:written_own_1": typed}, **signed_in)["error"]
    assert term.results()["ann"].cells["written_own_1"].manual_score is None


def test_undo_takes_back_only_the_change_that_was_shown(desk, term, signed_in):
    shown = max((term.root / "history").glob("*.change.jsonl")).name
    term.run("mark", "bob", "--points", "1.4=2,5")
    state = act(desk.url(term.root.name, "undo", change=shown), {}, **signed_in)
    assert "has changed" in state["error"]
    assert term.results()["bob"].cells["check_1_4"].manual_score == 2.5


def test_a_file_that_is_no_list_is_told_of_by_its_own_name(desk, signed_in):
    drop = "c" * 16
    request(desk.url("-", "upload", drop=drop, name="фото.png"), "PUT", b"\x89PNG\0\0", **signed_in)
    shown = request(desk.url("-", "list", roster=drop), **signed_in)
    assert shown.status == 200 and 'role="alert">фото.png' in shown.body.decode()
