"""The settings of Sphinx."""

from importlib.resources import files

from pygments.lexers.special import TextLexer

from manual import maths
from platebook import __version__

project, release = "Platebook", __version__
extensions = ["myst_nb"]
exclude_patterns = ["files"]
highlight_language = "text"
add_module_names = False
toc_object_entries_show_parents = "hide"

myst_enable_extensions = ["amsmath", "colon_fence", "dollarmath", "html_image"]
myst_dmath_double_inline = True
myst_heading_anchors = 4

nb_execution_mode = "off"
nb_ipywidgets_js = {}
nb_render_markdown_format = "myst"
# A widget needs a kernel, so the site shows the picture or the text that is stored beside it.
nb_mime_priority_overrides = [("html", "application/vnd.jupyter.widget-view+json", None)]

html_theme = "furo"
html_title = f"Platebook {release}"
html_show_copyright = html_show_sphinx = html_copy_source = False
html_use_index = html_domain_indices = False
_ASSETS = files("platebook._report.html") / "assets"
html_static_path = [
    "site.css",
    *(str(_ASSETS / n) for n in ("report.css", "maths.woff2", "OFL.txt")),
]
html_css_files = ["report.css", "site.css"]
html_math_renderer = "mathml"


def setup(app):
    app.add_lexer("csv", TextLexer)
    app.add_html_math_renderer("mathml", (maths.visit_inline, None), (maths.visit_block, None))
