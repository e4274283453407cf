"""Cells run and printed by handcalcs itself, without a kernel."""

from contextlib import contextmanager

from handcalcs import global_config
from handcalcs import handcalcs as printer


@contextmanager
def restored_handcalcs():
    """The set-up call changes handcalcs for the whole process."""
    tables = (vars(printer), printer.GREEK_LOWER, global_config._config)
    before = [dict(table) for table in tables]
    try:
        yield
    finally:
        for table, entries in zip(tables, before, strict=True):
            table.update(entries)
            for key in table.keys() - entries.keys():
                del table[key]


def rendered(source, names, precision=None, override=""):
    """What ``%%render`` does: run the source among the names, then print it."""
    exec(source, names)
    options = {"override": override, "precision": precision, "sci_not": None}
    return printer.LatexRenderer(source, names, options).render()
