"""Splits PTX into functions and statements."""
import re
from typing import NamedTuple, Optional

from .opcodes import UNSUPPORTED_PTX_VERSION, Rejected

# The first version of PTX that knows each target.
FIRST_VERSION = {50: 40, 52: 41, 60: 50, 61: 50, 70: 60, 75: 63, 80: 70, 86: 71, 87: 74, 89: 78, 90: 78, 100: 86, 120: 87}
HEADER = re.compile(r'\s*\.version (\d+)\.(\d)\s+\.target sm_(\d+)(, *debug)?\s+\.address_size 64\s')
HEAD = re.compile(r'\.(entry|func)\s*(?:\(([^)]*)\))?\s*([\w$]+)\s*\(([^)]*)\)([^;{]*)\{')
STATEMENT = re.compile(r'\s*(?:([{}])|([\w$]+):|([^;]+);)')


class Statement(NamedTuple):
    """A brace, a label or a text."""

    line: int
    brace: Optional[str]
    label: Optional[str]
    text: str


class Function(NamedTuple):
    is_entry: bool
    parameters: list[str]
    max_threads: int
    body: list[Statement]


class Source(NamedTuple):
    functions: dict[str, Function]
    outside: str  # what lies between the functions


def parse(text: str, card: int, newest_version: int) -> Source:
    text = re.sub(r'//.*|(?m:^[ \t]*\.(loc|file)\s.*)', '', text)
    check_header(text, card, newest_version)
    functions = {}
    outside, end = '', 0
    while head := HEAD.search(text, end):
        outside += text[end:head.start()]
        kind, results, name, parameters, directives = head.groups('')
        body, end = read_body(text, head.end(), name)
        limit = re.search(r'\.maxntid\s+(\d+)', directives)
        functions[name] = Function(
            is_entry=kind == 'entry',
            parameters=[one for one in f'{results},{parameters}'.split(',') if one.strip()],
            max_threads=int(limit[1]) if limit else 1024,
            body=body)
    return Source(functions, outside)


def check_header(text: str, card: int, newest_version: int) -> None:
    header = HEADER.match(text)
    if not header:
        raise Rejected('no .version, .target and .address_size 64')
    version, target = int(header[1] + header[2]), int(header[3])
    if version > newest_version:
        raise Rejected(f'.version {version / 10} is newer than the driver', UNSUPPORTED_PTX_VERSION)
    if target > card or version < FIRST_VERSION.get(target, 1000):
        raise Rejected(f'.target sm_{target} with .version {version / 10} cannot run on sm_{card}')


def read_body(text: str, start: int, name: str) -> tuple[list[Statement], int]:
    """The statements up to the closing brace, and the position after it."""
    body = []
    line = text.count('\n', 0, start) + 1
    depth, end = 1, start
    while depth:
        match = STATEMENT.match(text, end)
        if not match:
            raise Rejected(f'{name} does not end')
        line += match[0].count('\n')
        depth += {'{': 1, '}': -1}.get(match[1], 0)
        end = match.end()
        body.append(Statement(line, brace=match[1], label=match[2], text=match[3] or ''))
    return body[:-1], end


def fields(pattern: str, text: str) -> tuple[str, ...]:
    """The groups of a pattern that must match all of the text. An absent one is empty."""
    match = re.fullmatch(pattern, text, re.S)
    if not match:
        raise Rejected(f'cannot parse "{text}"')
    return match.groups('')
