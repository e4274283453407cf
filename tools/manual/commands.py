"""The help of each command."""

import argparse
import os
from unittest import mock

from platebook._cli import _parser


def text():
    (commands,) = (a for a in _parser()._actions if isinstance(a, argparse._SubParsersAction))
    with mock.patch.dict(os.environ, COLUMNS="88", NO_COLOR="1"):
        return "\n".join(
            f"## platebook {name}\n\n```text\n{command.format_help()}```\n"
            for name, command in commands.choices.items()
        )
