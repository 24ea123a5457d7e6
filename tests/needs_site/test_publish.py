"""`make publish`, in a copy of the project whose origin is a bare repository."""

import os
import pty
import shlex
import shutil
import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader

from tools.book import ROOT
from tools.publish import on_github


SITE, REPO = "https://example.org/books/buck/", "https://example.org/buck.git"
GIVEN = {"SITE_URL": SITE, "REPO_URL": REPO}
MADE = ".git", ".venv*", "site", "node_modules", "__pycache__", ".*cache", ".hypothesis"
# Most tests are about git, and do with a site of one line.
QUICK = """
import os, sys, tools.publish as p
def build():
    os.makedirs("site", exist_ok=True)
    with open("site/index.html", "w") as page:
        print(os.environ["SITE_URL"], os.environ["REPO_URL"], file=page)
p.build = build
p.main()
"""


def git(folder, *arguments):
    return subprocess.check_output(["git", *arguments], cwd=folder)


def not_source(folder, names):
    made = shutil.ignore_patterns(*MADE)(folder, names)
    return made - {"site"} if folder.endswith("tools") else made


@pytest.fixture
def clone(tmp_path, monkeypatch):
    for name in [*GIVEN, "MAKEFLAGS"]:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "file")
    folder = shutil.copytree(ROOT, tmp_path / "clone", ignore=not_source)
    git(tmp_path, "init", "-q", "--bare", "origin.git")
    git(folder, "init", "-q", "-b", "main")
    git(folder, "config", "user.name", "A test")
    git(folder, "config", "user.email", "test@example.org")
    git(folder, "remote", "add", "origin", str(tmp_path / "origin.git"))
    git(folder, "add", ".")
    git(folder, "commit", "-qm", "The book")
    return folder


def run(folder, *command, stdin=subprocess.DEVNULL, **variables):
    return subprocess.run(
        command or [sys.executable, "-c", QUICK],
        cwd=folder,
        env=os.environ | variables,
        stdin=stdin,
        capture_output=True,
        text=True,
    )


def published(clone, name):
    return git(clone.with_name("origin.git"), "show", f"gh-pages:{name}")


def branches(clone):
    return git(clone.with_name("origin.git"), "branch").decode().split()


def commit_cname(folder, name, text):
    (folder / name).write_text(text, "utf-8")
    git(folder, "add", ".")
    author = ["-c", "user.name=A host", "-c", "user.email=host@example.org"]
    git(folder, *author, "commit", "-qm", "Name the domain")


def set_domain_at_the_host(tmp_path, text):
    git(tmp_path, "clone", "-qb", "gh-pages", "origin.git", "host")
    commit_cname(tmp_path / "host", "CNAME", text)
    git(tmp_path / "host", "push", "-q")


def pretend_to_be_on_github(clone):
    remote = "git@github.com:Some-One/buck.git"
    git(clone, "remote", "set-url", "origin", remote)
    git(clone, "config", f"url.{clone.with_name('origin.git')}.insteadOf", remote)


def built_for(clone):
    return published(clone, "index.html").decode().split()[0]


def test_the_site_and_its_pdf_are_pushed_and_name_their_commit(clone):
    (clone / "tools/web/node_modules").symlink_to(ROOT / "tools/web/node_modules")
    (clone / ".git/info/exclude").write_text("node_modules")
    done = run(clone, sys.executable, "-m", "tools.publish", **GIVEN)
    assert done.returncode == 0, done.stderr
    assert SITE in done.stdout and "not on origin yet" in done.stdout
    assert branches(clone) == ["gh-pages"] and published(clone, ".nojekyll") == b""

    commit = "commit " + git(clone, "rev-parse", "HEAD").decode()[:10]
    for name in ("index.html", "404.html", "paper/theorems/index.html"):
        footer = published(clone, name).decode().partition("<footer")[2]
        assert f"{commit}." in footer and REPO in footer
    assert f"{commit}}}" in published(clone, "reference/cite/index.html").decode()
    assert b'href="passbuck.pdf"' in published(clone, "index.html")
    assert f"{SITE}paper/game/" in published(clone, "sitemap.xml").decode()
    pdf = PdfReader(BytesIO(published(clone, "passbuck.pdf")))
    title = pdf.pages[0].extract_text()
    assert commit in title and REPO in title and SITE in title.replace("\n", "")
    links = [x["/A"] for page in pdf.pages for x in page.annotations or [] if "/A" in x]
    assert f"{SITE}beyond/solve/" in [link.get("/URI") for link in links]
    assert not git(clone, "status", "--short")


def test_a_later_push_keeps_the_history_and_the_domain(clone, tmp_path):
    assert run(clone, **GIVEN).returncode == 0
    set_domain_at_the_host(tmp_path, "example.org\n")
    git(clone, "push", "-q", "origin", "main")
    done = run(clone, **GIVEN)
    assert done.returncode == 0 and "not on origin" not in done.stdout
    assert published(clone, "CNAME") == b"example.org\n"
    assert git(tmp_path / "origin.git", "rev-list", "--count", "gh-pages") == b"3\n"
    assert built_for(clone) == SITE


def test_the_book_is_built_for_its_domain(clone, tmp_path):
    pretend_to_be_on_github(clone)
    assert run(clone).returncode == 0
    assert built_for(clone) == "https://some-one.github.io/buck/"
    set_domain_at_the_host(tmp_path, "book.example.org")
    assert "read it at https://book.example.org/\n" in run(clone).stdout
    assert built_for(clone) == "https://book.example.org/"
    commit_cname(clone, "docs/CNAME", "\ufeffnew.example.org\r\n")
    assert run(clone).returncode == 0
    assert built_for(clone) == "https://new.example.org/"
    assert published(clone, "CNAME") == b"new.example.org\n"


def test_a_domain_serves_on_any_host_and_must_be_one(clone):
    commit_cname(clone, "docs/CNAME", "https://example.org/book\n")
    assert "docs/CNAME must hold one domain" in run(clone, **GIVEN).stderr
    commit_cname(clone, "docs/CNAME", "example.org\n")
    assert run(clone, REPO_URL=REPO).returncode == 0
    assert built_for(clone) == "https://example.org/"


def test_a_commit_that_only_an_earlier_origin_had_is_not_on_origin(clone, tmp_path):
    git(clone, "push", "-q", "origin", "main")
    git(tmp_path, "init", "-q", "--bare", "new.git")
    git(clone, "remote", "set-url", "origin", str(tmp_path / "new.git"))
    assert "not on origin yet" in run(clone, **GIVEN).stdout


@pytest.mark.parametrize("name", ["README.md", "docs/new.md"])
def test_a_change_is_refused_before_anything_is_installed(clone, name):
    (clone / name).write_text("A draft")
    python = shlex.quote(sys.executable).replace("$", "$$")
    done = run(clone, "make", "publish", f"PYTHON={python}", **GIVEN)
    assert done.returncode and name in done.stderr and "commit or" in done.stderr
    assert not branches(clone) and not (clone / ".venv").exists()
    script = "from tools.checkout import version; print(version())"
    assert "with uncommitted changes" in run(clone, sys.executable, "-c", script).stdout


def test_each_refusal_names_its_cause(clone):
    said = run(clone, SITE_URL=SITE).stderr
    assert "give REPO_URL" in said and "make publish REPO_URL=" in said
    secret = run(clone, SITE_URL=SITE, REPO_URL="https://me:key@example.org/a")
    assert "with no password" in secret.stderr
    hook = clone.with_name("origin.git") / "hooks/pre-receive"
    hook.write_text("#!/bin/sh\nexit 1\n")
    hook.chmod(0o755)
    assert "git could not push" in run(clone, **GIVEN).stderr
    git(clone, "remote", "remove", "origin")
    assert "no remote called origin" in run(clone, **GIVEN).stderr
    shutil.rmtree(clone / ".git")
    assert "no git clone" in run(clone, **GIVEN).stderr
    assert not branches(clone)


def test_a_terminal_is_asked_for_what_is_missing(clone):
    keyboard, terminal = pty.openpty()
    os.write(keyboard, f"{SITE}\n{REPO}\n".encode())
    assert "REPO_URL, the address" in (done := run(clone, stdin=terminal)).stdout
    assert done.returncode == 0
    assert published(clone, "index.html").decode().split() == [SITE, REPO]


def test_a_remote_on_github_gives_what_is_not_given(clone):
    pretend_to_be_on_github(clone)
    assert run(clone, SITE_URL=SITE).returncode == 0
    page = published(clone, "index.html").decode()
    assert page.split() == [SITE, "https://github.com/Some-One/buck"]


@pytest.mark.parametrize(
    "remote",
    [
        "git@github.com:Some-One/a.b.git",
        "ssh://git@ssh.github.com:443/Some-One/a.b.git",
        "https://github.com/Some-One/a.b/",
        "https://me:key@github.com/Some-One/a.b.git",
    ],
)
def test_each_form_of_a_remote_on_github(remote):
    assert on_github(remote) == {
        "SITE_URL": "https://some-one.github.io/a.b/",
        "REPO_URL": "https://github.com/Some-One/a.b",
    }


def test_an_owners_own_site_and_other_hosts():
    own = on_github("git@github.com:Me/me.github.io.git")
    assert own["SITE_URL"] == "https://me.github.io/"
    assert not on_github("https://notgithub.com/a/b")
    assert not on_github("/home/github.com/a/b")
