"""The opcodes that compute one value in each lane: their operands, their value in C, and their cost."""
from typing import NamedTuple, Union


class Cost(NamedTuple):
    """The machine instructions that one of PTX takes: in all, and of each scarce kind."""

    issue: int
    fp64: int = 0
    fp32: int = 0
    special: int = 0


class Rule(NamedTuple):
    pattern: str
    # The types of the result and of a, b, c and d. t: the opcode's; w: twice as wide; p: a predicate; u: u32.
    operands: str
    value: str
    cost: Union[Cost, dict[str, Cost]]

    def cost_of(self, kind: str) -> Cost:
        if isinstance(self.cost, Cost):
            return self.cost
        return self.cost.get(kind, NARROW_DIVIDE if self.cost is DIVIDE else ONE)


FREE = Cost(0)
ONE = Cost(1)
TWO = Cost(2)
SFU = Cost(2, fp32=1, special=1)
NARROW_DIVIDE = Cost(20, special=3)
WIDE_INTEGER = dict.fromkeys(('s64', 'u64', 'b64'), TWO)
ALU = {'f64': Cost(1, fp64=1), 'f32': Cost(1, fp32=1), 'f16': Cost(1, fp32=1), **WIDE_INTEGER}
DIVIDE = {
    'f64': Cost(16, fp64=8, fp32=2, special=1),
    'f32': Cost(10, fp32=6, special=1),
    **dict.fromkeys(('s64', 'u64'), Cost(70, special=3)),
}
RECIPROCAL = {'f64': Cost(11, fp64=5, fp32=1, special=1), 'f32': Cost(8, fp32=3, special=1)}
ROOT = {'f64': Cost(16, fp64=8, special=1), 'f32': Cost(9, fp32=4, special=1)}

INT = '[su](16|32|64)'
BITS = 'b(16|32|64)'
FLOAT = 'f(16|32|64)'
ANY = f'([sub](8|16|32|64)|{FLOAT})'
RN = r'(rn\.)?'
FTZ = r'(ftz\.(?!f64))?'

FUSED = {'(fma|mad)': 'a, b, c', 'fused-sub': 'a, b, -c', 'fused-from': '-a, b, c'}
APPROXIMATE = dict(
    rcp='rough(1 / a)', sqrt='rough(sqrt(a))', rsqrt='rough(1 / sqrt(a))', ex2='rough(exp2(a))',
    lg2='coarse(log2(a), 22)', sin='coarse(sin(a), 21)', cos='coarse(cos(a), 21)')
COMPARISONS = {
    f'({INT}|{FLOAT})': dict(eq='a == b', ne='a < b || a > b', lt='a < b', le='a <= b', gt='a > b', ge='a >= b'),
    FLOAT: dict(equ='!(a < b || a > b)', neu='a != b', ltu='!(a >= b)', leu='!(a > b)', gtu='!(a <= b)', geu='!(a < b)'),
    'u(16|32|64)': dict(lo='a < b', ls='a <= b', hi='a > b', hs='a >= b'),
    BITS: dict(eq='a == b', ne='a != b'),
}
JOINS = {'': '', r'or\.': ' | c', r'and\.': ' & c'}
CLASSES = dict(finite='!!isfinite(a)', infinite='!!isinf(a)', notanumber='a != a')
VOTES = '(ballot(&w->reg[o->r[1]]) & m & b)'

RULES = [
    # Moves.
    Rule(rf'mov\.(pred|{ANY})', 'tt', 'a', FREE),
    Rule(r'pack\.b64', 'tuu', 'a | (u64)b << 32', FREE),
    Rule(r'low\.b64', 'ut', 'a', FREE),
    Rule(r'high\.b64', 'ut', 'a >> 32', FREE),
    Rule(r'cvta\.(to\.)?global\.u64', 'tt', 'a', FREE),
    *(Rule(rf'cvta\.{space}\.u64', 'tt', f'a + {space.upper()}_WINDOW', FREE) for space in ('shared', 'local')),
    *(Rule(rf'cvta\.to\.{space}\.u64', 'tt', f'a - {space.upper()}_WINDOW', FREE) for space in ('shared', 'local')),

    # Arithmetic.
    Rule(rf'add\.({INT}|{RN}{FTZ}{FLOAT})', 'ttt', 'a + b', ALU),
    Rule(rf'sub\.({INT}|{RN}{FTZ}{FLOAT})', 'ttt', 'a - b', ALU),
    Rule(rf'mul\.(lo\.{INT}|{RN}{FTZ}{FLOAT})', 'ttt', 'a * b', ALU),
    Rule(rf'mad\.lo\.{INT}', 'tttt', 'a * b + c', ALU),
    Rule(r'mul\.wide\.[su](16|32)', 'wtt', '(s64)a * b', FREE),  # one instruction with the addition that follows
    Rule(rf'mul\.hi\.{INT}', 'ttt', '(__int128)a * b >> 8 * sizeof a', ALU),
    *(Rule(rf'{name}\.rn\.{FTZ}{FLOAT}', 'tttt', f'sizeof a == 4 ? fmaf({terms}) : fma({terms})', ALU)
      for name, terms in FUSED.items()),
    Rule(rf'div\.{INT}', 'ttt', 'b == 0 ? -1 : b < 0 && b == -1 ? -a : a / b', DIVIDE),
    Rule(rf'rem\.{INT}', 'ttt', 'b == 0 ? -1 : b < 0 && b == -1 ? 0 : a % b', DIVIDE),
    Rule(rf'div\.rn\.{FTZ}f(32|64)', 'ttt', 'a / b', DIVIDE),
    Rule(rf'rcp\.rn\.{FTZ}f(32|64)', 'tt', '1 / a', RECIPROCAL),
    Rule(rf'sqrt\.rn\.{FTZ}f(32|64)', 'tt', 'sqrt(a)', ROOT),
    Rule(rf'neg\.{FTZ}{FLOAT}', 'tt', '-a', FREE),
    Rule(rf'abs\.{FTZ}{FLOAT}', 'tt', 'fabs(a)', FREE),
    Rule(r'neg\.s(16|32|64)', 'tt', '-a', ALU),
    Rule(r'abs\.s(16|32|64)', 'tt', 'a < 0 ? -a : a', ALU),
    Rule(rf'min\.({INT}|{FTZ}{FLOAT})', 'ttt', 'a < b || b != b ? a : b', ALU),
    Rule(rf'max\.({INT}|{FTZ}{FLOAT})', 'ttt', 'a > b || b != b ? a : b', ALU),
    Rule(r'copysign\.f(32|64)', 'ttt', 'copysign(b, a)', ONE),

    # Approximations.
    Rule(rf'div\.(approx|full)\.{FTZ}f32', 'ttt', 'a * rough(1 / b)', SFU),
    Rule(r'rcp\.approx\.ftz\.f64', 'tt', 'upper_half(1 / upper_half(a))', SFU),
    Rule(r'rsqrt\.approx\.ftz\.f64', 'tt', 'upper_half(1 / sqrt(upper_half(a)))', SFU),
    Rule(r'rsqrt\.approx\.f64', 'tt', '1 / sqrt(a)', RECIPROCAL),
    *(Rule(rf'{name}\.approx\.{FTZ}f32', 'tt', value, SFU) for name, value in APPROXIMATE.items()),
    Rule(r'tanh\.approx\.f(16|32)', 'tt', 'as_f32(bits_f32(tanh(a)) & ~0xFFFu)', SFU),
    Rule(r'ex2\.approx\.f16', 'tt', 'exp2(a)', SFU),

    # Bits.
    Rule(rf'and\.(pred|{BITS})', 'ttt', 'a & b', ALU),
    Rule(rf'or\.(pred|{BITS})', 'ttt', 'a | b', ALU),
    Rule(rf'xor\.(pred|{BITS})', 'ttt', 'a ^ b', ALU),
    Rule(r'not\.pred', 'tt', '!a', FREE),
    Rule(rf'not\.{BITS}', 'tt', '~a', ALU),
    Rule(rf'shl\.{BITS}', 'ttu', 'b < 8 * sizeof a ? (u64)a << b : 0', ALU),
    Rule(rf'shr\.({BITS}|{INT})', 'ttu', 'b < 8 * sizeof a ? a >> b : a < 0 ? -1 : 0', ALU),
    Rule(r'popc\.b(32|64)', 'ut', '__builtin_popcountll(a)', SFU),
    Rule(r'clz\.b(32|64)', 'ut', '8 * sizeof a - (a ? 64 - __builtin_clzll(a) : 0)', SFU),

    # Comparisons.
    Rule(rf'selp\.({BITS}|{INT}|f32|f64)', 'tttp', 'c ? a : b', {**WIDE_INTEGER, 'f64': TWO}),
    *(Rule(rf'setp\.{name}\.{join}{FTZ}{kinds}', 'pttp' if join else 'ptt', f'({value}){tail}', ALU)
      for kinds, values in COMPARISONS.items() for name, value in values.items() for join, tail in JOINS.items()),
    *(Rule(rf'testp\.{name}\.f(32|64)', 'pt', value, ALU) for name, value in CLASSES.items()),

    # Across a warp or a block.
    *(Rule(rf'shfl\.sync\.{mode}\.b32', 'tttuu', f"shuffle(&w->reg[o->r[1]], m & d, '{mode[0]}', l, b, c)", TWO)
      for mode in ('up', 'down', 'bfly', 'idx')),
    Rule(r'vote\.sync\.ballot\.b32', 'tpu', VOTES, ONE),
    Rule(r'vote\.sync\.any\.pred', 'tpu', f'{VOTES} != 0', ONE),
    Rule(r'vote\.sync\.all\.pred', 'tpu', f'{VOTES} == (m & b)', ONE),
    Rule(r'vote\.sync\.uni\.pred', 'tpu', f'{VOTES} == 0 || {VOTES} == (m & b)', ONE),
    Rule(r'activemask\.b32', 't', 'm', ONE),
    Rule(r'bar\.red\.popc\.u32', 'tup', 'w->barrier_yes', ONE),
    Rule(r'bar\.red\.or\.pred', 'tup', 'w->barrier_yes != 0', ONE),
    Rule(r'bar\.red\.and\.pred', 'tup', 'w->barrier_yes == w->barrier_all', ONE),
]
