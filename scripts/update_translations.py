"""Collect the program's texts for translation, and compile the translations.

    python scripts/update_translations.py

Translate the .ts file with pyside6-linguist or any editor, then run this again.
"""

import ast
import json
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from bapdesk.ui.looks.locales import CONTEXT, LANGUAGES, TRANSLATIONS

PACKAGE = Path(__file__).resolve().parents[1] / "bapdesk"
# Each marking function, and which of its arguments are texts.
_MARKERS = {"tr": slice(0, 1), "later": slice(0, 1), "trn": slice(1, 3)}


def marked_texts(package: Path = PACKAGE) -> list[str]:
    """In the order of the source, so that a translator meets related texts together."""
    files = sorted(package.rglob("*.py"))
    return list(dict.fromkeys(text for file in files for text in _texts_in(file)))


def _texts_in(file: Path) -> Iterator[str]:
    tree = ast.parse(file.read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        for argument in call.args[_MARKERS.get(name, slice(0))]:
            yield from _literals(argument)


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def update(catalogue: Path, texts: list[str]) -> None:
    """lupdate knows nothing of `trn` and `later`, so it is given the texts as plain calls."""
    lines = (
        f'QT_TRANSLATE_NOOP("{CONTEXT}", {json.dumps(text, ensure_ascii=False)});' for text in texts
    )
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder) / "texts.cpp"
        listing.write_text("\n".join(lines), encoding="utf-8")
        options = ("-locations", "none", "-no-obsolete", "-no-sort", "-source-language", "en")
        _run("pyside6-lupdate", listing, *options, "-ts", catalogue)


def compile_catalogue(catalogue: Path) -> None:
    _run("pyside6-lrelease", "-nounfinished", catalogue, "-qm", catalogue.with_suffix(".qm"))


def translations(catalogue: Path) -> dict[str, str]:
    """Each text and its translation, which is blank while it is unfinished."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        if message.find("translation[@type='unfinished']") is None
        else ""
        for message in ElementTree.parse(catalogue).iter("message")
    }


def with_wrong_gaps(catalogue: Path) -> list[str]:
    """The texts whose translation has lost, gained or broken a {gap}."""

    def gaps(text: str) -> set[str] | None:
        try:
            return {name for _, name, _, _ in Formatter().parse(text) if name is not None}
        except ValueError:
            return None

    pairs = translations(catalogue).items()
    return [text for text, translated in pairs if translated and gaps(text) != gaps(translated)]


def _run(tool: str, *arguments: str | Path) -> None:
    subprocess.run([Path(sysconfig.get_path("scripts")) / tool, *arguments], check=True)


def main() -> None:
    texts = marked_texts()
    for code in LANGUAGES.keys() - {"en"}:
        catalogue = TRANSLATIONS / f"bapdesk_{code}.ts"
        update(catalogue, texts)
        if wrong := with_wrong_gaps(catalogue):
            sys.exit("These translations do not keep their {gaps}:\n" + "\n".join(wrong))
        compile_catalogue(catalogue)


if __name__ == "__main__":
    main()
