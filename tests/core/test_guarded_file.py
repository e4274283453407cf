"""A guarded file is never saved over another's version, and never half written."""

import errno
import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from platebook._core.files import FileChanged, GuardedFile


@pytest.fixture
def path(tmp_path):
    (tmp_path / "job").write_text("first")
    return tmp_path / "job"


def opened(path):
    file = GuardedFile(path)
    file.read()
    return file


def test_the_second_writer_is_refused_until_it_has_read_the_file(path):
    one, other = opened(path), opened(path)
    one.write("other")  # of the same length, so that only the content tells
    with pytest.raises(FileChanged, match="job was changed in another tab"):
        other.write("mine")
    assert (other.changed(), other.read()) == (True, b"other")
    other.write("mine")
    assert [file.read_text("utf-8") for file in path.parent.iterdir()] == ["mine"]


def test_a_file_that_was_not_read_is_kept_and_a_deleted_one_comes_back(path):
    with pytest.raises(FileChanged):
        GuardedFile(path).write("new")
    file = opened(path)
    path.unlink()
    file.write("back")
    assert path.read_text("utf-8") == "back"


def test_of_writers_at_the_same_time_only_one_wins(path):
    files = [opened(path) for _ in range(6)]
    with ThreadPoolExecutor(6) as pool:
        writes = [pool.submit(file.write, str(n)) for n, file in enumerate(files)]
    assert [str(n) for n, w in enumerate(writes) if not w.exception()] == [path.read_text("utf-8")]


@pytest.mark.parametrize(("code", "words"), [(errno.ENOSPC, "full"), (errno.EROFS, "read-only")])
def test_a_failing_disk_is_named_and_leaves_the_file(path, monkeypatch, code, words):
    def fail(_handle):
        raise OSError(code, os.strerror(code))

    file = opened(path)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fail)
        with pytest.raises(OSError, match=f"job: the disk is {words}"):
            file.write("new")
    assert [file.read_text("utf-8") for file in path.parent.iterdir()] == ["first"]
    file.write("new")
    assert path.read_text("utf-8") == "new"
