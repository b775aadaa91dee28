"""What the README says about the manual: its pages in order, and where each tool is described.

The README is the manual's first page, and its list under "Manual" is the only one of the others.
A link whose text is a tool's id in code font says where that tool's Help button leads.
The build of the site loads this file too, so it needs only the standard library.
"""

from __future__ import annotations

import html
import re

HOME = "index.html"
_LINK = re.compile(r"\[([^\]]+)\]\(docs/([\w-]+\.md)(#[^)]*)?\)")
_FORWARD = """<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>Wide Strip</title>
<meta http-equiv="refresh" content="0; url=../{target}">
<a href="../{target}">Open the manual</a></html>
"""


def sections(readme: str) -> dict[str, dict[str, str]]:
    """The titles of the pages by file name, under the bold words that begin each list item."""
    items = re.findall(r"\n- \*\*(.+?):\*\*(.*(?:\n .*)*)", readme.partition("\n## Manual")[2])
    return {
        heading: {name: title for title, name, _ in _LINK.findall(links)}
        for heading, links in items
    }


def tool_links(readme: str) -> dict[str, str]:
    """Each tool's place in the site, such as "methods.html#sources", by its id."""
    return {
        text.strip("`"): site_link(name + fragment)
        for text, name, fragment in _LINK.findall(readme)
        if re.fullmatch("`[a-z0-9]+`", text)
    }


def forwarding_pages(readme: str) -> dict[str, str]:
    """A page for each tool that leads on to its heading.

    Windows and macOS drop the #fragment of a local file's address on the way to the browser.
    """
    return {
        f"tools/{tool}.html": _FORWARD.format(target=html.escape(target))
        for tool, target in tool_links(readme).items()
    }


def home_page(readme: str) -> str:
    """The README as it would be written inside docs/."""
    outward = re.sub(r"\]\((?!#|\w+:)", "](../", readme)
    return outward.replace("](../docs/", "](")


def site_link(link: str) -> str:
    """Where a link between the Markdown files leads in the site."""
    link = re.sub(r"^\.\./README\.md", HOME, link)
    return re.sub(r"^([\w/-]+)\.md(?=#|$)", r"\1.html", link)


def anchor(heading: str, separator: str = "-") -> str:
    """A heading's id as GitHub makes it, so that one link serves there and in the site."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", separator)
