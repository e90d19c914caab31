"""A kernel's registers and variables, and what its operands stand for."""
import re
from collections import ChainMap
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple, Union

from .opcodes import Rejected, width
from .syntax import fields


class Input(NamedTuple):
    """What a register is set to before a warp starts. The kinds are those of sim.h."""

    kind: str
    size: int
    value: int


@dataclass
class Register:
    kind: str
    number: int = 0  # given on first use


class Place(NamedTuple):
    """The kernel's parameter at an offset, a call's variable by its number, an address, or the dynamic shared memory."""

    space: str
    where: int


Scope = ChainMap[str, Union[Register, Place]]

# It starts after the static shared memory, whose size is known only at the end.
DYNAMIC_SHARED = Input('dynamic', 8, 0)
SPECIAL = {
    **{f'%{name}.{axis}': Input(name.upper(), 4, i)
       for name in ('tid', 'ntid', 'ctaid', 'nctaid') for i, axis in enumerate('xyz')},
    '%laneid': Input('LANEID', 4, 0),
    '%dynamic_smem_size': Input('DYNAMIC_SMEM_SIZE', 4, 0),
}


def aligned(offset: int, to: int) -> int:
    return -(-offset // to) * to


class Names:
    def __init__(self) -> None:
        self.kinds = ['pred']  # each register's type; empty for an input
        self.inputs: dict[Input, int] = {}
        self.sizes = dict(param=0, shared=0, local=0)
        self.variables = count()

    def new_register(self, kind: str) -> int:
        self.kinds.append(kind)
        return len(self.kinds) - 1

    def given(self, value: Input) -> int:
        if value not in self.inputs:
            self.inputs[value] = self.new_register('')
        return self.inputs[value]

    def constant(self, value: int) -> int:
        return self.given(Input('CONSTANT', 8, value))

    def declare(self, text: str, scope: Scope, of_kernel: bool = False) -> None:
        pattern = r'\.(reg|param|shared|local)\s+(?:\.align\s+(\d+)\s+)?\.(pred|[bsuf]\d+)\s+(.+)'
        space, alignment, kind, names = fields(pattern, text.strip())
        for name, many, length in re.findall(r'([%\w$]+)(?:<(\d+)>|\[(\d+)\])?', names):
            if space == 'reg':
                for numbered in [f'{name}{i}' for i in range(int(many))] if many else [name]:
                    scope[numbered] = Register(kind)
            elif space == 'param' and not of_kernel:
                scope[name] = Place('variable', next(self.variables))
            else:
                start = aligned(self.sizes[space], int(alignment or width(kind) // 8))
                scope[name] = Place('param' if space == 'param' else 'address', start)
                self.sizes[space] = start + int(length or 1) * width(kind) // 8

    def operand(self, text: str, kind: str, scope: Scope, may_be_wider: bool = False) -> int:
        """The register that holds an operand."""
        if text in SPECIAL:
            return self.given(SPECIAL[text])
        found = scope.get(text)
        if isinstance(found, Place):
            return self.given(DYNAMIC_SHARED) if found.space == 'dynamic' else self.constant(found.where)
        if found:
            if not fits(found.kind, kind, may_be_wider):
                raise Rejected(f'{text} is .{found.kind} where .{kind} is needed')
            found.number = found.number or self.new_register(found.kind)
            return found.number
        is_float = re.fullmatch('0[fF][0-9A-Fa-f]{8}|0[dD][0-9A-Fa-f]{16}', text)
        if is_float and kind[0] in 'fb' and width(kind) == 4 * len(text[2:]):
            return self.constant(int(text[2:], 16))
        if re.fullmatch(r'-?(\d+|0[xX][0-9A-Fa-f]+)', text) and kind[0] != 'f':
            return self.constant(int(text, 0) % 2 ** 64)
        raise Rejected(f'"{text}" is not a .{kind} operand')


def fits(has: str, needed: str, may_be_wider: bool) -> bool:
    is_wider = may_be_wider and width(has) > width(needed) > 1 and 'f' not in has + needed
    mixes_floats_and_integers = 'b' not in has + needed and (has[0] == 'f') != (needed[0] == 'f')
    return (width(has) == width(needed) or is_wider) and not mixes_floats_and_integers
