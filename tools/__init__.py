"""What builds, checks and measures the book. Not shipped in the wheel.

The version is checked here, before an old Python can trip over any other module.
"""

import sys


if sys.version_info[:2] < (3, 11):  # noqa: UP036
    sys.exit(
        "Python 3.11 or newer is needed, and this is "
        + sys.version.split()[0]
        + ". Name a newer one, by adding PYTHON=python3.11 to the same make command"
    )
