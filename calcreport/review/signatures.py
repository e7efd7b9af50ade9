"""SSH signatures, made and verified by ssh-keygen, as git's are."""

import re
import shutil
import subprocess
import tempfile
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from calcreport.errors import Location, refusal

NAMESPACE = "calcreport"
_INSTALL = "Install the OpenSSH client, 8.7 or later. On Windows it is an optional feature in Settings."


@dataclass(frozen=True)
class Signer:
    """The key behind a sound signature."""

    key: str
    # Those whom the allowed-signers file lists for that key.
    principals: tuple[str, ...]

    def is_listed_as(self, name: str) -> bool:
        """A principal is the name itself, or an e-mail address that spells it before the @."""
        return any(
            same_person(name, each) or same_person(name, each.split("@")[0]) for each in self.principals
        )


def same_person(first: str, second: str) -> bool:
    def letters(name: str) -> list[str]:
        return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).casefold())

    one, other = letters(first), letters(second)
    return bool(one) and ("".join(one) == "".join(other) or sorted(one) == sorted(other))


def can_verify() -> bool:
    return shutil.which("ssh-keygen") is not None


def sign(statement: str, key: Path) -> str:
    if not key.is_file():
        raise refusal(
            "There is no such key file.", "Make a key with: ssh-keygen -t ed25519", Location(str(key))
        )
    with tempfile.TemporaryDirectory() as folder:
        # From a file, so that the terminal is free to ask for a passphrase.
        message = Path(folder, "statement")
        message.write_bytes(statement.encode())
        done = _ssh_keygen("sign", "-n", NAMESPACE, "-f", str(key.absolute()), str(message))
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip().splitlines()[-1:]
            mend = "Name a private SSH key that only you can read."
            raise refusal(f"ssh-keygen cannot sign with this key. {''.join(said)}", mend, Location(str(key)))
        return "\n".join(Path(folder, "statement.sig").read_text("ascii").strip().splitlines())


def signer_of(statement: str, signature: str, date: str, allowed_signers: bytes | None) -> Signer | None:
    """None where the signature is not one of this statement. A key must have been valid on `date`."""
    with tempfile.TemporaryDirectory() as folder:
        signature_file, signers_file = Path(folder, "signature"), Path(folder, "signers")
        signature_file.write_bytes(f"{signature}\n".encode())
        signed, message = ("-n", NAMESPACE, "-s", str(signature_file)), statement.encode()
        checked = _ssh_keygen("check-novalidate", *signed, message=message)
        key = re.search(rb"SHA256:[\w+/]+", checked.stdout)
        if checked.returncode or not key:
            return None
        if allowed_signers is None:
            return Signer(key[0].decode(), ())
        signers_file.write_bytes(allowed_signers)
        within = ("-f", str(signers_file), f"-Overify-time={re.sub('[^0-9]', '', date)}235959")

        def vouches(principal: str) -> bool:
            return not _ssh_keygen("verify", *signed, *within, "-I", principal, message=message).returncode

        found = _ssh_keygen("find-principals", *signed[2:], *within).stdout.decode(errors="replace")
        principals = (each for line in found.splitlines() for each in line.split(","))
        return Signer(key[0].decode(), tuple(filter(vouches, principals)))


def _ssh_keygen(*arguments: str, message: bytes | None = None) -> "subprocess.CompletedProcess[bytes]":
    program = shutil.which("ssh-keygen")
    if program is None:
        raise refusal("A key needs the program ssh-keygen, which was not found.", _INSTALL)
    return subprocess.run([program, "-Y", *arguments], input=message, capture_output=True, check=False)
