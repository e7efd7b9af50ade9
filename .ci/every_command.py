"""Trials of an installed calcreport, which between them run every command. Both install tests use them."""

import contextlib
import json
import os
import re
import shutil
import subprocess
import sys
import threading
import urllib.request
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import read_back

CHECKOUT = Path(__file__).resolve().parent.parent
FORMATS = ("html", "pdf", "docx", "json", "xlsx", "csv")
# For one command. The slowest is an install.
MOST_SECONDS = 600


@dataclass(frozen=True)
class Prompt:
    """A command prompt: its folder, how it starts calcreport, and what it adds to the environment."""

    folder: Path
    program: Sequence[str | Path] = ()
    settings: Mapping[str, str] = field(default_factory=dict)

    def environment(self) -> dict[str, str]:
        """Ours, less what would lead Python to the checkout or change how it works."""
        own = {key: text for key, text in os.environ.items() if not key.startswith(("PYTHON", "CALCREPORT"))}
        return own | dict(self.settings)

    def run(self, *command: str | Path, status: int = 0, silent: bool = False) -> str:
        """What a command prints: on standard error if it should exit with 2, or else on standard output.

        With `silent`, anything on standard error is a failure.
        """
        done = subprocess.run(
            command,
            cwd=self.folder,
            env=self.environment(),
            input="",
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=MOST_SECONDS,
        )
        if done.returncode != status or "Traceback" in done.stderr or (silent and done.stderr):
            words = " ".join(map(str, command))
            raise SystemExit(
                f"{words} gave {done.returncode} (expected {status}):\n{done.stdout}\n{done.stderr}"
            )
        return done.stderr if status == 2 else done.stdout

    def calcreport(self, words: str, *more: str | Path, status: int = 0) -> str:
        """Like `run`. `words` is split at its spaces, and each of `more` is one argument."""
        return self.run(*self.program, *words.split(), *more, status=status, silent=status != 2)


def build_wheel(folder: Path) -> Path:
    Prompt(folder).run(sys.executable, "-m", "pip", "wheel", "--no-deps", CHECKOUT)
    return next(folder.glob("calcreport-*.whl"))


def expect(wanted: str, printed: str) -> None:
    if wanted not in printed:
        raise SystemExit(f"{wanted!r} is missing from:\n{printed[:4000]}")


def try_single_calcs(prompt: Prompt) -> None:
    """Every command but `serve` and `edit`. It needs an install without extras."""
    calcreport, folder = prompt.calcreport, prompt.folder
    expect("ro.gas", calcreport("methods"))
    expect("r_c", calcreport("methods ro.gas"))
    assert "inputs" in json.loads(calcreport("schema"))["properties"]
    calcreport("new ro.liquid -o ro.yaml")
    calcreport("new -o own.yaml")
    assert json.loads(calcreport("check ro.yaml --json"))["values"]["d"]["si"] > 0
    calcreport("diff ro.yaml own.yaml", status=1)
    calcreport("sign ro.yaml --role prepared --name Originator")
    calcreport("comment ro.yaml --name Checker --on d --text", "Is Δp “right”?")
    # The terminal's code page may lack those letters, but the file must not.
    expect("right", calcreport("comment ro.yaml", status=1))
    (entry,) = folder.glob("ro.comments/*.json")
    assert "Is Δp “right”?" in json.loads(entry.read_bytes()).values()
    calcreport("sign ro.yaml --role checked --name Checker", status=2)
    calcreport("comment ro.yaml --name Checker --close 1")
    calcreport("build ro.yaml own.yaml -f", ",".join(FORMATS))
    assert len([*folder.glob("build/ro.*"), *folder.glob("build/own.*")]) == 2 * len(FORMATS)
    calcreport("verify ro.yaml build/ro.pdf --require prepared")
    expect("Nothing has changed", calcreport("diff ro.yaml --against build"))
    calcreport("sign ro.yaml --role checked --name Checker")
    calcreport("sign ro.yaml --role checked --name Checker --withdraw --text", "Δp is “wrong”")
    expect("withdrew", calcreport("verify ro.yaml --require checked", status=1))
    expect("pyHanko", calcreport("seal build/ro.pdf --certificate me.p12", status=2))
    calcreport("validate ro.liquid -f html")
    (folder / "steam.yaml").write_text("title: Steam\nfluid: steam\ninputs: {T: 500 K, P1: 5 bara}", "utf-8")
    expect("CoolProp", calcreport("check steam.yaml", status=2))
    (folder / "beam.yaml").write_text(read_back.SPEC, "utf-8")
    calcreport("build beam.yaml -f pdf")
    if faults := read_back.faults(folder / "build" / "beam.pdf"):
        raise SystemExit("\n".join([f"The PDF built in {folder} does not print as it should.", *faults]))


def try_a_package(prompt: Prompt) -> None:
    shutil.copytree(CHECKOUT / "specs" / "package", prompt.folder / "pump")
    expect("6 built, 0 unchanged", prompt.calcreport("build pump --combine -o issued"))
    expect("0 built, 6 unchanged", prompt.calcreport("build pump --combine -o issued"))
    expect("relief_valve.html", (prompt.folder / "issued" / "register.html").read_text("utf-8"))
    prompt.calcreport("verify issued/package.pdf")


def try_sealing(prompt: Prompt) -> None:
    """It follows `try_a_package`, and needs the extra `seal`, and openssl to make a certificate."""
    for words in (
        "req -x509 -newkey rsa:2048 -nodes -keyout me.key -out me.pem -subj /CN=Approver",
        "pkcs12 -export -inkey me.key -in me.pem -out me.p12 -passout pass:secret",
    ):
        prompt.run("openssl", *words.split())
    prompt = replace(prompt, settings={**prompt.settings, "CALCREPORT_SEAL_PASSWORD": "secret"})
    prompt.calcreport("seal issued/register.pdf --certificate me.p12")
    verified = prompt.calcreport("verify issued/register.pdf --require-seal --trusted-certificates me.pem")
    expect("Sealed by Approver", verified)


def try_serving(prompt: Prompt) -> None:
    with serving(prompt, "serve") as address:
        assert b"calcreport" in fetch(address)
        assert b"ro.gas" in fetch(f"{address}methods")
    spec = prompt.folder / "served.yaml"
    spec.write_text(read_back.SPEC, "utf-8")
    with serving(prompt, "serve", spec.name) as address:
        assert fetch(f"{address}file", {"spec": spec.name, "format": "pdf"}).startswith(b"%PDF")
        # The watch announces itself when it starts. Once it has, only a save can move the version.
        shown = json.loads(fetch(f"{address}sheet", {"seen": 0}))
        spec.write_text(read_back.SPEC.replace("Deflection", "Saved again"), "utf-8")
        saved = json.loads(fetch(f"{address}sheet", {"seen": shown["version"]}))
        assert saved["version"] > shown["version"], "The preview did not notice a save."
        expect("Saved again", saved["sheet"])
    with serving(prompt, "edit", "edited") as address:
        try_editing(address)


def try_editing(address: str) -> None:
    def call(route: str, **asked: object) -> Any:
        return json.loads(fetch(f"{address}api/{route}", asked))

    assert b"Register" in fetch(address)
    assert b"mountReview" in fetch(f"{address}editor/review.js")
    spec = call("new", kind="method", method="ro.liquid", title="Trial", file="pumps/trial")["spec"]
    opened = call("open", spec=spec)
    text = opened["text"].replace("Trial", "Saved again")
    shown = {"spec": spec, "digest": call("save", spec=spec, text=text, digest=opened["digest"])["digest"]}
    shown["fingerprint"] = call("work", spec=spec, text=text)["fingerprint"]
    call("sign", **shown, role="prepared", name="Originator")
    call("comment", **shown, name="Checker", text="Which flow is this?", on="Q")
    (row,) = call("register")["rows"]
    assert (row["title"], row["status"], row["open_comments"]) == ("Saved again", "prepared", 1)


@contextlib.contextmanager
def serving(prompt: Prompt, *words: str) -> Iterator[str]:
    """Runs `serve` or `edit` on a free port of the loopback, and yields its address."""
    command = [*prompt.program, *words, "--port", "0", "--no-browser"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, cwd=prompt.folder, env=prompt.environment(), **pipes) as server:
        alarm = threading.Timer(MOST_SECONDS, server.kill)
        alarm.start()
        try:
            printed = ""
            while not (address := re.search(r"http://127\S+", printed)):
                if not (line := server.stdout.readline()):
                    raise SystemExit(f"{words[0]} ended, and gave no address:\n{printed}")
                printed += line.decode(errors="replace")
            yield address[0]
        finally:
            alarm.cancel()
            server.terminate()


def fetch(address: str, asked: Mapping[str, object] | None = None) -> bytes:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(address, None if asked is None else json.dumps(asked).encode(), MOST_SECONDS) as reply:
        return reply.read()
