"""Write a file without endangering the one that is there."""

import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from passbuck.errors import PassBuckError


def write_whole(path: str | os.PathLike[str], chunks: Iterable[bytes]) -> None:
    """Write a draft beside the target, and put it in place only when it is whole.

    A device or a pipe cannot be replaced, and is written directly.
    """
    try:
        if Path(path).exists() and not Path(path).is_file():
            with open(path, "wb") as device:
                device.writelines(chunks)
            return
        target = Path(path).resolve()
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "it is read-only")
        draft = target.with_name(f".passbuck-{os.urandom(6).hex()}")
        try:
            with draft.open("xb") as stream:
                stream.writelines(chunks)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise PassBuckError(f"cannot write {path}: {error.strerror}") from None
