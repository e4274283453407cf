"""LaTeX as MathML at the time of the build, so that the site needs no script for its maths."""

import re

from docutils import nodes
from latex2mathml.converter import convert

# Only the form of `aligned` that stands alone is known to latex2mathml.
_ALIGNED = re.compile(r"\\(begin|end)\{aligned\}")


def visit_inline(writer, node):
    writer.body.append(_mathml(node.astext(), "inline"))
    raise nodes.SkipNode


def visit_block(writer, node):
    writer.body.append(f'<div class="formula">{_mathml(node.astext(), "block")}</div>')
    raise nodes.SkipNode


def _mathml(latex, display):
    mathml = convert(_ALIGNED.sub(r"\\\1{align*}", latex), display=display)
    if unknown := re.findall(r">(\\[A-Za-z]+)<", mathml):
        raise ValueError(f"{unknown[0]} cannot be typeset in {latex}")
    return mathml
