"""Runs the manual's `console` blocks, compares what they print with what is shown, and follows its links.

In a block, `$ ` starts a command, and a line of `...` stands for any lines. A page's commands share an empty folder.
"""
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "docs" / "examples"
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
DURATION = re.compile(r"[\d.]+ m?s\b")
PROGRESS = re.compile(r"omega: \d+ of \d+ .*%")


def same_number(shown: str, printed: str) -> bool:
    """Processors round differently, so the last decimal may be one off, and a tiny error a few times as large."""
    one, other = Decimal(shown), Decimal(printed)
    if re.fullmatch(r"\d\.\de-\d+", shown) and one < Decimal("1e-4"):
        return one / 3 <= other <= one * 3
    last_decimal = Decimal(1).scaleb(int(one.as_tuple().exponent)) if "." in shown else Decimal(0)
    return abs(one - other) <= last_decimal


def same_line(shown: str, printed: str) -> bool:
    one, other = (NUMBER.split(" ".join(DURATION.sub("a time", line).split())) for line in (shown, printed))
    return one[::2] == other[::2] and all(map(same_number, one[1::2], other[1::2]))


def same_lines(shown: list[str], printed: list[str]) -> bool:
    if not shown:
        return not printed
    if shown[0] == "...":
        return any(same_lines(shown[1:], printed[skipped:]) for skipped in range(len(printed) + 1))
    return bool(printed) and same_line(shown[0], printed[0]) and same_lines(shown[1:], printed[1:])


def commands(page: Path) -> Iterator[tuple[str, list[str]]]:
    """Each command, with the lines that are shown beneath it."""
    for language, block in FENCE.findall(page.read_text("utf-8")):
        if language == "console":
            for entry in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
                command, *shown = entry.splitlines()
                yield command, shown


def command_faults(page: Path) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        for command, shown in commands(page):
            print("$", command, flush=True)
            run = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command.replace("docs/examples/", f"'{EXAMPLES}'/")],
                cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                encoding="utf-8", timeout=600)
            printed = [line for line in run.stdout.splitlines() if not PROGRESS.match(line)]
            if run.returncode != 0 or not same_lines(shown, printed):
                yield f"`{command}` ended with code {run.returncode}, and printed:\n{run.stdout}"


def prose(page: Path) -> str:
    return FENCE.sub("", page.read_text("utf-8"))


def anchors(page: Path) -> set[str]:
    """The headings' names, as GitHub makes them."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def link_faults(page: Path) -> Iterator[str]:
    for link in re.findall(r"\]\(([^)\s:]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"the link to {link} leads nowhere"


def unlisted() -> Iterator[str]:
    run = " ".join(command for command, _ in commands(EXAMPLES / "README.md"))
    for example in EXAMPLES.iterdir():
        if example.suffix in (".cs", ".py", ".sh") and example.name not in run:
            yield f"docs/examples/README.md does not run {example.name}"
    for page in (ROOT / "docs").glob("*.md"):
        if f"(docs/{page.name})" not in prose(ROOT / "README.md"):
            yield f"README.md does not list docs/{page.name}"


def main() -> None:
    pages = [Path(name) for name in sys.argv[1:]] or [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    faults = [f"{page}: {fault}" for page in pages for fault in (*link_faults(page), *command_faults(page))]
    faults += unlisted()
    if faults:
        sys.exit("\n".join(faults))
    print("The manual shows what the commands print, and its links hold.")


if __name__ == "__main__":
    main()
