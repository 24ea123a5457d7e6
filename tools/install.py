"""Install a list of requirements, and the package, into an environment of their own.

Nothing is shown unless a step fails. Then all that it said is shown, and what to do.
"""

import argparse
import subprocess
import sys
from importlib import metadata
from pathlib import Path


NO_VENV = (
    "Python could not make an environment in {folder}. On Debian or Ubuntu, install "
    "the package python3-venv. Or name another Python, as in: make PYTHON=python3.12"
)
NO_INSTALL = (
    "pip could not install what is needed; its reason is above.\n"
    "- If it could not connect, check the network and pip's proxy or index, and run "
    "make again.\n"
    "- If it found no version, or tried to compile one, this Python may be too new for "
    "the pinned ones: make clean, and then make PYTHON=python3.11 with your target.\n"
    "- If the disk was full, or the folder has been moved, run make clean first."
)
INSTALL = ["install", "--disable-pip-version-check", "-q", "--no-compile", "--no-deps"]


def attempt(command: list[str], advice: str) -> None:
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout}\n{advice}")


def can_lend_pip() -> bool:
    """Older ones cannot install into another environment."""
    try:
        return int(metadata.version("pip").split(".")[0]) >= 23
    except metadata.PackageNotFoundError:
        return False


def pip_for(folder: str, *, borrow: bool) -> list[str]:
    """Make the environment if need be. Borrowing this Python's pip saves seconds."""
    python, make = f"{folder}/bin/python", [sys.executable, "-m", "venv", folder]
    if borrow and can_lend_pip():
        attempt([*make, "--without-pip"], NO_VENV.format(folder=folder))
        return [sys.executable, "-m", "pip", f"--python={python}"]
    if not Path(folder, "bin/pip").exists():
        attempt(make, NO_VENV.format(folder=folder))
    return [python, "-m", "pip"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("lists", nargs="+", help="pinned requirements, with hashes")
    parser.add_argument("--package", action="store_true", help="and this checkout")
    parser.add_argument("--borrow-pip", action="store_true")
    args = parser.parse_args()
    install = [*pip_for(args.folder, borrow=args.borrow_pip), *INSTALL]
    lists = [f"--requirement={name}" for name in args.lists]
    attempt([*install, "--require-hashes", *lists], NO_INSTALL)
    if args.package:
        attempt([*install, "--no-build-isolation", "--editable=."], NO_INSTALL)


if __name__ == "__main__":
    main()
