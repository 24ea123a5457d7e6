"""Install a list of requirements, and the package, into an environment of their own.

Nothing is shown unless a step fails. Then all that it said is shown, and what to do.
An environment whose first install fails is removed, so that the next try starts afresh.
"""

import argparse
import os
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path


NO_VENV = (
    "Python could not make an environment in {folder}; its reason is above. If it "
    "lacks ensurepip, as on Debian or Ubuntu, install the package python3-venv. Or "
    "name another Python, by adding PYTHON=python3.12 to the same make command."
)
NO_INSTALL = (
    "pip could not install what is needed; its reason is above.\n"
    "- If it could not connect, check the network and pip's proxy or index, and run "
    "make again.\n"
    "- If it found no version, or tried to compile one, this Python may be too new for "
    "the pinned ones. Name an older one, by adding PYTHON=python3.11 to the same make "
    "command."
)
INSTALL = ["install", "--disable-pip-version-check", "-q", "--no-compile", "--no-deps"]
IDENTIFY = (
    "import os, sys; print(ascii(os.path.realpath(sys.base_prefix)), sys.version)"
)


def attempt(command: list[str], advice: str) -> None:
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout}\n{advice}")


def identity(python: str | Path) -> bytes:
    """Which installed Python this runs. It is empty if there is none."""
    try:
        return subprocess.run(
            [python, "-S", "-c", IDENTIFY], capture_output=True
        ).stdout
    except OSError:
        return b""


def made_by_another(folder: Path) -> bool:
    return identity(folder / "bin/python") != identity(sys.executable)


def can_lend_pip() -> bool:
    """Older ones cannot install into another environment."""
    try:
        return int(metadata.version("pip").split(".")[0]) >= 23
    except metadata.PackageNotFoundError:
        return False


def link_to_checkout(folder: Path) -> None:
    """Make the environment find the package by a relative path.

    The path that pip wrote would lead a copy of the project to the original's code,
    and in some locales Python cannot start if that path has an accent.
    """
    for file in folder.glob("lib/*/site-packages/passbuck.pth"):
        file.write_text(os.path.relpath(Path.cwd(), file.parent.resolve()), "utf-8")


def install(folder: Path, lists: list[str], *, package: bool, borrow: bool) -> None:
    """Make the environment if need be. Borrowing this Python's pip saves seconds."""
    python = str(folder / "bin/python")
    venv = [sys.executable, "-m", "venv", str(folder)]
    pip = [python, "-m", "pip"]
    if borrow:
        venv.append("--without-pip")
        pip = [sys.executable, "-m", "pip", f"--python={python}"]
    if not folder.exists():
        attempt(venv, NO_VENV.format(folder=folder))
    elif not borrow and not (folder / "bin/pip3").exists():
        attempt([python, "-m", "ensurepip"], NO_VENV.format(folder=folder))
    pinned = [f"--requirement={name}" for name in lists]
    attempt([*pip, *INSTALL, "--require-hashes", *pinned], NO_INSTALL)
    if package:
        attempt([*pip, *INSTALL, "--no-build-isolation", "--editable=."], NO_INSTALL)
        link_to_checkout(folder)


def stale_marks() -> list[Path]:
    """The Makefile's marks of finished installs, in environments of other Pythons."""
    folders = filter(made_by_another, Path().glob(".venv*"))
    return [mark for folder in folders for mark in folder.glob("*ready")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("folder", type=Path)
    add("lists", nargs="+", help="pinned requirements, with hashes")
    add("--package", action="store_true", help="and this checkout")
    add("--borrow-pip", action="store_true")
    add("--this-python", action="store_true", help="replace another one's environment")
    args = parser.parse_args()
    folder, borrow = args.folder, args.borrow_pip and can_lend_pip()
    is_new = not identity(folder / "bin/python")
    if args.this_python and not is_new and made_by_another(folder):
        print(f"{folder} was made by another Python, so it is made anew.", flush=True)
        is_new = True
    if is_new:
        shutil.rmtree(folder, ignore_errors=True)
    try:
        install(folder, args.lists, package=args.package, borrow=borrow)
    except BaseException:
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
        raise


if __name__ == "__main__":
    main()
