"""What the copy button of an example gives."""

import re
from html import escape

from tools.fences import fences


def copyable_examples(markdown: str, html: str) -> str:
    """Make the copy button of each example leave out its prompts and output."""
    examples = (f for f in fences("", markdown) if f.language in ("pycon", "console"))

    def with_input(opening: re.Match[str]) -> str:
        typed = re.findall(
            r"^(?:>>>|\.\.\.|\$) (.*)", "\n".join(next(examples).lines), re.M
        )
        return '{} data-copy="{}"'.format(opening[0], escape("\n".join(typed)))

    return re.sub(r'<div class="language-(pycon|console) highlight"', with_input, html)
