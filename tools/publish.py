"""Build the book with its PDF, and push it to the gh-pages branch of origin.

With --check, only look for a reason to refuse. That needs nothing to be installed.
"""

import os
import re
import subprocess
import sys

from tools.book import ROOT, BookError
from tools.checkout import changes, commit, git, plain_address
from tools.screen import say


BRANCH = "gh-pages"
GITHUB = re.compile(
    r"""(?:\w+://)? (?:[^@/]+@)? (?:www\.|ssh\.)? github\.com (?::\d+/|[:/])
        (?P<owner>[\w-]+) / (?P<name>[\w.-]+?) (?:\.git)? /?""",
    re.VERBOSE | re.IGNORECASE,
)
DOMAIN = re.compile(r"[\w-]+(\.[\w-]+)+")
WANTED = {
    "SITE_URL": "the address at which the book will be read",
    "REPO_URL": "the address of its source",
}
EXAMPLES = {
    "SITE_URL": "https://example.org/book/",
    "REPO_URL": "https://example.org/book.git",
}


def on_github(remote: str) -> dict[str, str]:
    """The addresses that follow from a remote, if it is on GitHub."""
    found = GITHUB.fullmatch(remote)
    if not found:
        return {}
    host = f"{found['owner'].lower()}.github.io"
    folder = "" if found["name"].lower() == host else f"{found['name']}/"
    return {
        "SITE_URL": f"https://{host}/{folder}",
        "REPO_URL": f"https://github.com/{found['owner']}/{found['name']}",
    }


def origin() -> str:
    """The remote's address, if what is in this folder may be published there."""
    if not commit():
        raise BookError("this folder is no git clone, so it has no commit to publish")
    if changed := changes():
        raise BookError(
            "the book names the commit that it is built from, so commit or remove "
            f"these changes first:\n{changed}"
        )
    if "origin" not in git("remote").split():
        raise BookError("there is no remote called origin: git remote add origin URL")
    return git("config", "remote.origin.url")


def fetch_cname() -> str:
    """Catch up with origin, and give the published CNAME, which a push would drop."""
    git("fetch", "--prune", "origin", "+refs/heads/*:refs/remotes/origin/*")
    if not git("branch", "--remotes", "--list", f"origin/{BRANCH}"):
        return ""
    if not git("ls-tree", f"origin/{BRANCH}", "CNAME"):
        return ""
    return git("show", f"origin/{BRANCH}:CNAME")


def own_domain() -> str:
    """The domain in docs/CNAME, or else in the published CNAME, if there is one."""
    text, where = fetch_cname(), f"the CNAME on {BRANCH}"
    if (ROOT / "docs/CNAME").exists():
        text, where = git("show", "HEAD:docs/CNAME"), "docs/CNAME"
    domain = text.removeprefix("\N{BYTE ORDER MARK}").strip()
    if domain and not DOMAIN.fullmatch(domain):
        raise BookError(
            f"{where} must hold one domain, such as book.example.org, not {domain!r}"
        )
    return domain


def known_addresses(remote: str, domain: str) -> dict[str, str]:
    """Those that are given or can be worked out. A terminal can ask for the rest."""
    given = {name: address for name in WANTED if (address := plain_address(name))}
    from_domain = {"SITE_URL": f"https://{domain}/"} if domain else {}
    known = on_github(remote) | from_domain | given
    missing = [name for name in WANTED if name not in known]
    if missing and not sys.stdin.isatty():
        wanted = "; and ".join(f"{name}, {WANTED[name]}" for name in missing)
        example = " ".join(f"{name}={EXAMPLES[name]}" for name in missing)
        raise BookError(
            f"origin is not on GitHub, so give {wanted}. For example:\n"
            f"make publish {example}"
        )
    return known


def ask_for_the_rest() -> None:
    for name, what in WANTED.items():
        while not plain_address(name):
            os.environ[name] = input(f"{name}, {what}: ").strip()


def build() -> None:
    os.environ["PASSBUCK_PDF"] = "1"
    # The sitemap and the archives are dated by the commit, and not by the clock.
    os.environ["SOURCE_DATE_EPOCH"] = git("log", "-1", "--format=%ct")
    for step in ("mkdocs build --strict", "tools.pdf"):
        if subprocess.run([sys.executable, "-m", *step.split()], cwd=ROOT).returncode:
            raise BookError("the build failed; its reason is above")


def push() -> None:
    """`mkdocs gh-deploy`, less its own build, which would clear away the PDF."""
    from mkdocs.commands.gh_deploy import gh_deploy
    from mkdocs.config import load_config

    message = f"The book at {commit()}"
    try:
        gh_deploy(load_config(str(ROOT / "mkdocs.yml")), message, ignore_version=True)
    except subprocess.CalledProcessError:
        raise BookError("git could not push; its reason is above") from None


def publish(*, only_check: bool) -> None:
    remote = origin()
    domain = own_domain()
    os.environ.update(known_addresses(remote, domain))
    if only_check:
        return
    ask_for_the_rest()
    build()
    if domain:
        (ROOT / "site/CNAME").write_text(f"{domain}\n", "utf-8")
    push()
    say(f"Pushed the book at {commit()} to the {BRANCH} branch of origin.")
    say(f"Once the host serves that branch, read it at {os.environ['SITE_URL']}")
    if not git("branch", "--remotes", "--contains", "HEAD", "--list", "origin/*"):
        say("That commit is not on origin yet. Push it, so that it can be cited.")


def main() -> None:
    try:
        publish(only_check="--check" in sys.argv)
    except BookError as error:
        sys.exit(f"Nothing was published: {error}")
    except (EOFError, KeyboardInterrupt):
        sys.exit("\nStopped.")


if __name__ == "__main__":
    main()
