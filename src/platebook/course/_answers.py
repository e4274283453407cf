"""A student's answers on disk. The file only grows, so no answer replaces another."""

import json
import os
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path


@dataclass(frozen=True)
class Answer:
    """One line of the file. ``correct`` is None for notes, which nothing marks."""

    student: str
    task: str
    text: str
    correct: bool | None


def read_answers(path: Path) -> list[Answer]:
    """Oldest first. A damaged line stays in the file, and the others still count."""
    try:
        lines = path.read_bytes().splitlines()
    except (FileNotFoundError, NotADirectoryError):
        return []
    answers = []
    for line in lines:
        with suppress(ValueError, KeyError, TypeError):
            entry = json.loads(line)
            student, task, text = (str(entry[key]) for key in ("student", "task", "text"))
            answers.append(Answer(student, task, text, entry["correct"]))
    return answers


@dataclass(frozen=True)
class Attempts:
    """One student's answers to one task. Without a path nothing is kept."""

    path: Path | None = None
    student: str = ""
    task: str = ""

    def read(self) -> list[Answer]:
        return [a for a in read_answers(self.path) if a.task == self.task] if self.path else []

    def add(self, text: str, correct: bool | None) -> None:
        if self.path is None or [(a.text, a.correct) for a in self.read()[-1:]] == [
            (text, correct)
        ]:
            return
        line = json.dumps(asdict(Answer(self.student, self.task, text, correct)))
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self.path.open("ab") as file:
            # The line break comes first, so that a line cut off by a crash spoils no other.
            file.write(b"\n" * (file.tell() > 0) + line.encode())
            file.flush()
            os.fsync(file.fileno())
