"""Finding widgets, and doing to them what a browser does."""

import datetime


def choose_file(button, name, content):
    file = {"name": name, "type": "", "size": len(content), "content": memoryview(content)}
    button.value = (file | {"last_modified": datetime.datetime.now(datetime.UTC)},)


def widgets_in(shown, css_class):
    def below(widget):
        yield widget
        for child in getattr(widget, "children", ()):
            yield from below(child)

    return [widget for widget in below(shown._widget) if css_class in widget._dom_classes]
