"""The word lists of vocabulary.toml, ready for look-up."""

import re
import tomllib
from collections import defaultdict
from functools import cache
from importlib.resources import files
from typing import Any

from bapdesk.model.fit import folded


@cache
def _data() -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath("vocabulary.toml").read_text("utf-8"))


def section(name: str) -> dict[str, list[str]]:
    return dict(_data()[name])


@cache
def cell_words(kind: str) -> frozenset[str]:
    return frozenset(folded(word) for word in section("cell")[kind])


@cache
def months() -> dict[str, int]:
    """Month numbers by name and by abbreviation."""
    fits = defaultdict(set)
    for month, names in section("month").items():
        for name in map(folded, names):
            for length in range(3, len(name) + 1):
                fits[name[:length]].add(int(month))
    return {start: found.pop() for start, found in fits.items() if len(found) == 1}


def key(text: str) -> str:
    """Only the letters and digits, so that "Length (m)" and "LENGTH_M" are equal."""
    return re.sub(r"[\W_]+", "", folded(text))


def words(text: str) -> list[str]:
    """The words of a header, also of one in camelCase, without "of", "de" and the like."""
    spaced = re.sub(r"(?<=[a-zà-ÿ]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", text)
    dotted = re.sub(r"\b(?:\w\.){2,}\w?\b", lambda m: m[0].replace(".", ""), folded(spaced))
    plain = re.sub(r"\b[dl]['’]", " ", dotted)
    return [word for word in re.findall(r"[^\W\d_]+", plain) if word not in links()]


@cache
def links() -> frozenset[str]:
    return frozenset(_data()["links"])


@cache
def header_tags() -> dict[str, frozenset[str]]:
    """The tags of each phrase, which is spelled without spaces."""
    tags = defaultdict(set)
    for tag, phrases in section("header").items():
        for phrase in phrases:
            tags["".join(words(phrase))].add(tag)
            tags[key(phrase)].add(tag)
    return {phrase: frozenset(found) for phrase, found in tags.items()}
