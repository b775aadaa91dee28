"""Follows every link of a manual on disk, as a browser without a network would."""

import re
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

# Anything else could run a script or load something unseen.
TAGS = {
    *("html", "head", "meta", "title", "link", "style", "body", "nav", "main", "div", "span"),
    *("h1", "h2", "h3", "h4", "p", "a", "img", "br", "hr", "ul", "ol", "li", "blockquote"),
    *("table", "thead", "tbody", "tr", "th", "td", "pre", "code", "em", "strong", "sub", "sup"),
}


class Page(HTMLParser):
    """`loads` are fetched when the page opens, and `links` on a click."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.ids, self.links, self.loads, self.prose = set(), set(), [], [], ""
        self._in_code = False
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.prose += "¶"
        self._in_code |= tag in ("code", "pre", "style")
        for name, value in attributes:
            if name == "id":
                self.ids.add(value)
            elif name in ("href", "src", "srcset"):
                (self.links if tag == "a" else self.loads).append(value)
            elif name == "content" and "url=" in value:
                self.loads.append(value.partition("url=")[2])

    def handle_endtag(self, tag):
        self._in_code &= tag not in ("code", "pre", "style")

    def handle_data(self, data):
        self.prose += "" if self._in_code else data


page = cache(Page)


def faults(folder):
    """Dead links, and whatever would reach the network unasked, in the pages and the README."""
    for path in sorted(folder.rglob("*")):
        links = loads = []
        if path.suffix == ".html":
            links, loads = page(path).links, page(path).loads
            yield from (f"{path.name}: <{tag}>" for tag in page(path).tags - TAGS)
        elif path.name == "README.md":
            found = re.findall(r"(!?)\[[^\]]*\]\(([^)]*)\)", path.read_text(encoding="utf-8"))
            links, loads = ([url for mark, url in found if mark == kind] for kind in ("", "!"))
        if path.suffix in (".html", ".css") and re.search(rb"url\(|@import", path.read_bytes()):
            yield f"{path.name}: its style loads a file"
        for url in [*loads, *(url for url in links if not url.startswith("https://"))]:
            if not _resolves(url, path, folder):
                yield f"{path.name}: {url}"


def _resolves(url, source, folder):
    parts = urlsplit(url)
    target = Path(source.parent, unquote(parts.path) or source.name).resolve()
    if (
        parts.scheme
        or parts.netloc
        or not target.is_file()
        or folder.resolve() not in target.parents
    ):
        return False
    if parts.fragment and target.suffix == ".html":
        return unquote(parts.fragment) in page(target).ids
    return True
