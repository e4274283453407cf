"""What verifying says of a file as a whole: its list of cases, title block and fingerprint."""

from collections.abc import Iterator

from platebook._report.model.review import failure_text
from platebook._report.saved.brief import is_brief
from platebook._report.saved.reading import Saved
from platebook.audit._differences import Difference


def of_whole_file(saved: Saved) -> Iterator[Difference]:
    deleted, added = saved.deleted_and_added()
    for names, words in ((deleted, ("listed", "deleted")), (added, ("not listed", "added"))):
        for member, load_case, _ in names:
            yield Difference(
                "case", ", ".join(filter(None, (member, load_case))), *words, "", member
            )
    if deleted or added:
        return
    if saved.is_sealed and saved.stated_count not in (0, len(saved.records)):
        yield Difference("file", "number of cases", saved.stated_count, len(saved.records))
    elif saved.seal_is_broken:
        if not saved.has_edited_case:  # which is a difference of that case
            stated = saved.stored[-1].get("fingerprint")
            yield Difference("file", "fingerprint (edited since saving)", stated, saved.fingerprint)
    elif saved.printed and saved.printed != saved.fingerprint:
        yield Difference("file", "fingerprint in the footer", saved.printed, saved.fingerprint)


def about_file(saved: Saved) -> Iterator[str]:
    if saved.received:
        yield f"This is a review. It holds the data of {saved.received[-1].name} as received."
    yield from map(failure_text, saved.log.failures)
    if filled := [f"{key.capitalize()}: {text}" for key, text in saved.title_block.items() if text]:
        yield "; ".join(filled)
    if saved.is_pdf and not saved.received:
        yield f"Fingerprint of the data: {saved.fingerprint}. Each page must show it in its footer."
        yield (
            "This checks the data attached to the PDF, and not the printed page. "
            "Text or numbers that were changed on a page are not noticed."
        )
    elif saved.is_sealed:
        yield f"Fingerprint of the data: {saved.fingerprint}."
    elif saved.stated_count:
        yield f"This case was taken out of a file of {saved.stated_count}."
    elif len(saved.records) > 1:
        yield "The file has no list of its cases, so a deleted case is not noticed."
    if any(map(is_brief, saved.records)):
        yield "The data holds the inputs and the verdict of each case, but not the steps of all."
