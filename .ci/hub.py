"""Follow docs/jupyterhub.md on a live hub on loopback, with an account for each person.

`.ci/run hub` runs it as root, in a mount namespace where /home, /srv, /usr/local/etc and the
list of accounts are its own. The settings and the instructor's commands are taken from the page.
"""

import json
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from typing import Any

import requests
from grading_round import EFFICIENCY, FLOW, solved

ROSTER = """id,last_name,first_name,login
210345,Sample,Ann,ann
210346,Sample,Bob,bob
210347,Sample,Cat,
"""
CLASS = Path("/home/teacher/myclass")
RIGHT = {"answer_1_4": EFFICIENCY, "answer_1_7": FLOW}
TEST_SETTINGS = """
c.JupyterHub.bind_url = "http://127.0.0.1:{0}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{1}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{2}"
c.JupyterHub.authenticator_class = "null"
c.Authenticator.allowed_users = {{"teacher", "assistant", "ann", "bob"}}
c.Spawner.http_timeout = 180
c.JupyterHub.services = [{{"name": "test", "api_token": "{token}"}}]
c.JupyterHub.load_roles = [
    {{"name": "test", "services": ["test"], "scopes": ["admin:users", "admin:servers", "tokens"]}}
]
"""


def run_as(user: str, script: str, check: bool = True) -> subprocess.CompletedProcess[str]:
    home = f"/home/{user}"
    environment = {"HOME": home, "PATH": f"{home}/env/bin:/usr/bin:/bin", "LANG": "C.UTF-8"}
    ran = subprocess.run(
        ["bash", "-ec", script],
        user=user,
        group=user,
        extra_groups=[],
        cwd=home,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    assert ran.returncode == 0 or not check, ran.stdout
    return ran


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listening:
        return listening.getsockname()[1]


class Visitor:
    def __init__(self, url: str, token: str) -> None:
        self.url, self.session = url, requests.Session()
        self.session.trust_env = False
        self.session.headers["Authorization"] = f"token {token}"

    def ask(self, path: str, method: str = "GET", **request: Any) -> requests.Response:
        return self.session.request(
            method, f"{self.url}/{path}", timeout=180, allow_redirects=False, **request
        )

    def call(self, path: str, method: str = "GET", **request: Any) -> Any:
        answer = self.ask(path, method, **request)
        assert answer.status_code < 300, (path, answer.status_code, answer.text[:500])
        result = answer.json() if answer.content else {}
        assert not isinstance(result, dict) or result.get("success", True), (path, result)
        return result

    def wait_for(self, path: str) -> None:
        for _ in range(360):
            try:
                if self.ask(path).status_code == 200:
                    return
            except requests.ConnectionError:
                pass
            time.sleep(0.5)
        raise TimeoutError(path)

    def as_user(self, name: str) -> "Visitor":
        return Visitor(self.url, self.call(f"hub/api/users/{name}/tokens", "POST")["token"])

    def start_server(self, name: str) -> "Visitor":
        self.call(f"hub/api/users/{name}/server", "POST")
        user = self.as_user(name)
        user.url += f"/user/{name}"
        user.wait_for("api/status")
        return user


def a_round(hub: Visitor, release: str, give_back: str) -> None:
    run_as("teacher", release)
    work = solved((CLASS / "release/ch1/ch1.ipynb").read_bytes(), RIGHT)
    assignment = {"course_id": "myclass", "assignment_id": "ch1"}
    students = {name: hub.start_server(name) for name in ("ann", "bob")}
    for student in students.values():
        student.call("assignments/fetch", "POST", data=assignment)

    def validate() -> dict[str, Any]:
        path = {"path": "ch1/ch1.ipynb"}
        return students["ann"].call("assignments/validate", "POST", data=path)["value"]

    assert len(validate()["failed"]) == 2, "a blank notebook must fail both problems"
    saved = {"type": "notebook", "content": json.loads(work)}
    for student in students.values():
        student.call("api/contents/ch1/ch1.ipynb", "PUT", json=saved)
    assert not (verdict := validate()), verdict
    students["bob"].call("api/contents/ch1/ch1.ipynb", "PATCH", json={"path": "ch1/mine.ipynb"})
    for student in students.values():
        student.call("assignments/submit", "POST", data=assignment)

    Path("/home/teacher/210347.ipynb").write_text(work, "utf-8")
    run_as("teacher", "hydrocourse collect myclass ch1 210347.ipynb")
    said = run_as("teacher", give_back).stdout
    print(said)
    assert "210347 did not send" in said and "not a notebook" not in said
    assert run_as("teacher", "hydrocourse export myclass").stdout.count(",4,4\n") == 3
    for name, student_id in (("ann", "210345"), ("bob", "210346")):
        students[name].call("assignments/fetch_feedback", "POST", data=assignment)
        [page] = Path("/home", name, "ch1/feedback").glob("*/*.html")
        assert page.read_bytes() == (CLASS / "feedback" / student_id / "ch1/ch1.html").read_bytes()

    Path("/home/teacher").chmod(0o755)  # the class must be closed in its own right
    assert run_as("ann", "cat /home/teacher/roster.csv").stdout == ROSTER
    assert "denied" in run_as("ann", f"cat {CLASS}/students.json", check=False).stdout

    teacher, assistant = hub.start_server("teacher"), hub.as_user("assistant")
    assert teacher.ask("formgrader/manage_assignments").status_code == 200
    teacher.call("formgrader/api/submission/ch1/210345/autograde", "POST")
    teacher.call("formgrader/api/assignment/ch1/release_feedback", "POST")
    marks = "services/myclass/formgrader/api/submissions/ch1"
    assistant.wait_for(marks)
    assert [submission["score"] for submission in assistant.call(marks)] == [4, 4, 4]
    assert hub.as_user("ann").ask(marks).status_code in (302, 403)


def main(page: Path, work: Path) -> None:
    text = page.read_text("utf-8").replace(":9999", f":{free_port()}")
    spawning, shared, own, service = re.findall(r"```python\n(.*?)```", text, re.S)
    release, give_back = re.findall(r"```sh\n(.*?)```", text, re.S)
    ports, token = [free_port() for _ in range(3)], secrets.token_hex(16)
    for path, content in {
        work / "jupyterhub_config.py": TEST_SETTINGS.format(*ports, token=token)
        + spawning
        + service,
        Path("/usr/local/etc/jupyter/nbgrader_config.py"): shared,
        Path("/home/teacher/.jupyter/nbgrader_config.py"): own,
        Path("/home/teacher/roster.csv"): ROSTER,
    }.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content, "utf-8")
    shutil.chown("/home/teacher/.jupyter", "teacher")
    run_as("teacher", "hydrocourse init myclass --roster roster.csv")
    run_as("teacher", "hydrocourse release myclass ch1 --problems 1.4,1.7")
    with zipfile.ZipFile(CLASS / "handouts/ch1.zip") as handout:
        handout.extractall("/srv/course", [n for n in handout.namelist() if "hydrokit/" in n])
        needs = handout.extract("requirements.txt", work)
    install = ["pip", "install", "--quiet", "--python", sys.executable, "nbgrader", "-r", needs]
    subprocess.run(["uv", *install], check=True)
    Path("/srv/exchange").mkdir()
    Path("/srv/exchange").chmod(0o777)

    log = work / "hub.log"
    with log.open("wb") as out:
        server = subprocess.Popen(["jupyterhub"], cwd=work, stdout=out, stderr=out)
    try:
        hub = Visitor(f"http://127.0.0.1:{ports[0]}", token)
        hub.wait_for("hub/api/users")
        a_round(hub, release, give_back)
    except BaseException:
        print(log.read_text("utf-8")[-6000:])
        raise
    finally:
        server.terminate()  # it stops the servers that it started
        server.wait()
    print("The hub's round gave the right marks and pages.")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
