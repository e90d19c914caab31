"""What each opcode means, as the body of a C function of a warp `w`, an instruction `o` and a mask of lanes `m`."""
import re
from functools import cache
from typing import NamedTuple, Optional

from .rules import ALU, ANY, ONE, RULES, Cost

INVALID_PTX = 218
UNSUPPORTED_PTX_VERSION = 222

SPACE = r'(?:\.(global|shared|local))?'
ROUNDINGS = dict(rni='rint', rzi='trunc', rmi='floor', rpi='ceil')
ATOMICS = {
    'add': 'x + b', 'min': 'x < b ? x : b', 'max': 'x > b ? x : b', 'exch': 'b', 'cas': 'x == b ? c : x',
    'xor': 'x ^ b', 'and': 'x & b', 'or': 'x | b',
}
ATOMIC_KINDS = dict(add='u32 s32 u64 f32 f64', min='u32 s32 u64 s64', max='u32 s32 u64 s64')


class Rejected(Exception):
    """The driver's compiler would refuse this, with the CUresult `code`."""

    def __init__(self, message: str, code: int = INVALID_PTX) -> None:
        super().__init__(message)
        self.code = code


class Meaning(NamedTuple):
    kinds: list[str]  # the operands' types
    results: int  # how many of the operands are written; they come first
    body: str
    cost: Cost


def width(kind: str) -> int:
    return 1 if kind == 'pred' else int(kind[1:])


def c_type(kind: str) -> str:
    return 'u8' if kind == 'pred' else kind.replace('b', 'u')


def lane_of(operand: int) -> str:
    return f'w->reg[o->r[{operand}]].lane[l]'


def read(kind: str, operand: int) -> str:
    conversion = f'as_{kind}' if kind[0] == 'f' else f'({c_type(kind)})'
    return f'{conversion}({lane_of(operand)})'


def bits(kind: str, value: str) -> str:
    return f'bits_{kind}({value})' if kind[0] == 'f' else f'(u64)({c_type(kind)})({value})'


@cache
def meaning(op: str) -> Meaning:
    kind = op.rsplit('.', 1)[-1]
    if match := re.fullmatch(rf'(ld|st)(?:\.volatile)?{SPACE}(?:\.nc)?(?:\.v([24]))?\.(?!f16){ANY}', op):
        return access(op, kind, is_load=match[1] == 'ld', space=match[2] or 'generic', count=int(match[3] or 1))
    if match := re.fullmatch(rf'(atom|red){SPACE}\.({"|".join(ATOMICS)}){SPACE}\.(\w+)', op):
        return atomic(op, kind, name=match[3], space=match[2] or match[4] or 'generic', results=int(match[1] == 'atom'))
    if re.fullmatch(r'bar(\.warp)?\.sync', op):
        return Meaning(['u32'], 0, '', ONE)
    if re.fullmatch(r'membar\.(cta|gl|sys)', op):
        return Meaning([], 0, '', ONE)
    if op == 'trap':
        return Meaning([], 0, 'w->fault(w, o, 710, "trap or failed assertion");', ONE)
    if converted := conversion(op):
        return converted
    for rule in RULES:
        if re.fullmatch(rule.pattern, op):
            kinds = dict(t=kind, p='pred', u='u32', w=f'{kind[0]}{2 * width(kind)}')
            return lanewise(op, [kinds[letter] for letter in rule.operands], rule.value, rule.cost_of(kind))
    raise Rejected(f'unknown instruction {op}')


def access(op: str, kind: str, is_load: bool, space: str, count: int) -> Meaning:
    if count * width(kind) > 128:
        raise Rejected(f'{op} is wider than 128 bits')
    cells = [f'(({c_type(kind)} *)at[l])[{i}]' for i in range(count)]
    if is_load:
        move = ''.join(f'{lane_of(i)} = {bits(kind, cell)};' for i, cell in enumerate(cells))
        kinds, results, use = [kind] * count + ['u64'], count, 'LOAD'
    else:
        move = ''.join(f'{cell} = {read(kind, i + 1)};' for i, cell in enumerate(cells))
        kinds, results, use = ['u64'] + [kind] * count, 0, 'STORE'
    locate = f'char *at[32]; w->locate(w, o, m, {space.upper()}, {count * width(kind) // 8}, {use}, o->r[{results}], at);'
    loop = f'if (m == ~0u) for (int l = 0; l < 32; l++) {{ {move} }} else LANES(l, m) {{ {move} }}'
    return Meaning(kinds, results, locate + loop, ONE)


def atomic(op: str, kind: str, name: str, space: str, results: int) -> Meaning:
    if kind not in ATOMIC_KINDS.get(name, 'b32 b64').split() or (not results and name in ('exch', 'cas')):
        raise Rejected(f'{op} does not exist')
    t = c_type(kind)
    sources = 2 if name == 'cas' else 1
    locate = f'char *at[32]; w->locate(w, o, m, {space.upper()}, sizeof({t}), ATOMIC, o->r[{results}], at);'
    fetch = f'{t} x = *({t} *)at[l], b = {read(kind, results + 1)}, c = {read(kind, results + sources)};'
    keep = f'{lane_of(0)} = {bits(kind, "x")};' if results else ''
    loop = f'LANES(l, m) {{ {fetch} *({t} *)at[l] = {ATOMICS[name]};{keep}}}'
    return Meaning([kind] * results + ['u64'] + [kind] * sources, results, locate + loop, ONE)


def conversion(op: str) -> Optional[Meaning]:
    """A cvt, if it is a legal one."""
    match = re.fullmatch(r'cvt\.(?:(rn|r[nzmp]i)\.)?(?:ftz\.)?([suf]\d+)\.([suf]\d+)', op)
    if not match:
        return None
    mode, target, source = match.groups()
    to_float, from_float = target[0] == 'f', source[0] == 'f'
    whole = ROUNDINGS.get(mode)
    needs_rounding = to_float and (not from_float or width(target) < width(source))
    if from_float and not to_float and whole:
        value = saturated(f'{whole}(a)', target, source)
    elif source == target and to_float and whole:
        value = f'{whole}(a)'
    elif (to_float or not from_float) and mode == ('rn' if needs_rounding else None):
        value = 'a'
    else:
        return None
    cost = ALU['f64'] if 'f64' in (target, source) else Cost(1, special=1) if to_float or from_float else ONE
    return lanewise(op, [target, source], value, cost)


def saturated(rounded: str, target: str, source: str) -> str:
    size = width(target) - (target[0] == 's')
    least = f'-0x1p{size}' if target[0] == 's' else '0.0'
    of_nan = f'1ull << {width(target) - 1}' if '64' in target + source else '0'
    in_range = f'(u64)({target})(a < {least} ? {least} : {rounded})'
    return f'a != a ? {of_nan} : {rounded} >= 0x1p{size} ? {2 ** size - 1}ull : {in_range}'


def lanewise(op: str, kinds: list[str], value: str, cost: Cost) -> Meaning:
    def flushed(kind: str, text: str) -> str:
        return f'flush({text})' if kind == 'f32' and '.ftz' in op else text

    sources = ''.join(f'{c_type(kind)} {"abcd"[i]} = {flushed(kind, read(kind, i + 1))}; ' for i, kind in enumerate(kinds[1:]))
    result = bits(kinds[0], flushed(kinds[0], value))
    body = f'Reg r; for (int l = 0; l < 32; l++) {{ {sources}r.lane[l] = {result}; }} commit(&w->reg[o->r[0]], &r, m);'
    return Meaning(kinds, 1, body, cost)
