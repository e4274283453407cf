"""Text for an output that is not Unicode, as on Windows when it goes to a file or a program."""

import re
import sys
import unicodedata

_SIGNS = {"→": "->", "≤": "<=", "≥": ">=", "−": "-", "–": "-", "—": "-", "√": "sqrt", "∞": "inf"}
_SIGNS |= {"×": "x", "·": "*", "⋅": "*", "′": "'", "’": "'", "″": '"', "“": '"', "”": '"'}
_SIGNS |= {"²": "^2", "³": "^3", "⁴": "^4", "…": "...", "λ": "lambda"}
_SIGNS |= {"\N{COMBINING MACRON}": "_bar", "\N{COMBINING OVERLINE}": "_bar"}
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def for_console(text: str) -> str:
    """What the output lacks is spelled out: "σ_y ≤ 0" becomes "sigma_y <= 0"."""
    if escaped(text) == text:
        return text
    return "".join(sign if escaped(sign) == sign else _spelled(sign) for sign in text)


def escaped(text: str) -> str:
    """For names, since two that differ must not look the same."""
    if text.isascii():
        return text
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, "backslashreplace").decode(encoding)


def _spelled(sign: str) -> str:
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sign.isspace():
        return " "
    name = unicodedata.name(sign, "")
    if greek := _GREEK.fullmatch(name):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    if "SUBSCRIPT" in name or name.endswith("MACRON"):
        parts = unicodedata.normalize("NFKD", sign)
        return escaped(sign) if parts == sign else for_console(parts)
    return escaped(sign)
