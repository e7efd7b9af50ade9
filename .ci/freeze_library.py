"""Freezes the live method library as that of the release in calcreport/version.py."""

import argparse
import io
import zipfile

from calcreport.registry.library import RELEASED, frozen_library, frozen_releases, live_library
from calcreport.releases import CURRENT
from calcreport.storage import write_atomically


def archive_of(files: dict[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(zipfile.ZipInfo(f"{name}.yaml"), text, zipfile.ZIP_DEFLATED, 9)
    return content.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--again", action="store_true", help="replace it, where no user has had this release")
    again = parser.parse_args().again
    files = {name: text.replace(b"\r\n", b"\n") for name, text in live_library().files.items()}
    if CURRENT in frozen_releases() and frozen_library(CURRENT).files != files and not again:
        raise SystemExit(
            f"Release {CURRENT} is frozen with another library. Raise the number in calcreport/version.py.\n"
            "If no user has had this release, add --again."
        )
    path = RELEASED / f"{CURRENT}.zip"
    write_atomically(path, archive_of(files))
    print(f"Wrote {path}")


if __name__ == "__main__":
    main()
