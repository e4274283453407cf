"""What a browser does to a widget."""

import datetime


def choose_file(button, name, content):
    file = {"name": name, "type": "", "size": len(content), "content": memoryview(content)}
    button.value = (file | {"last_modified": datetime.datetime.now(datetime.UTC)},)
