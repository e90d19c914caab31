"""What a real assembler would make of a kernel: its fused operations, its blocks' costs and its registers."""
import re
from collections import defaultdict
from typing import NamedTuple, Optional

from .graph import Block, Instruction
from .kernel import Kernel
from .opcodes import meaning, width
from .rules import FTZ, Cost

DIVIDE_BY_CONSTANT = Cost(4)
SHARED_LATENCY = 5
BRANCH_LATENCY = 3
SPARE_REGISTERS = 8


class Chain(NamedTuple):
    """Instructions that each wait for the one before."""

    fp64: int = 0
    other: int = 0


def is_plain(instruction: Instruction, names: str) -> bool:
    return not instruction.guard and bool(re.fullmatch(rf'({names})\.{FTZ}f(32|64)', instruction.op))


def contract(block: Block) -> None:
    """Fuses a multiplication into the additions that alone use it, as ptxas does. That changes the rounding too."""
    writer: dict[int, Instruction] = {}
    sources: dict[Instruction, list[Optional[Instruction]]] = {}
    users: dict[Optional[Instruction], list[Instruction]] = defaultdict(list)
    for instruction in block.code:
        sources[instruction] = [writer.get(reg) for reg in instruction.reads]
        for source in sources[instruction]:
            users[source].append(instruction)
        writer.update(dict.fromkeys(instruction.writes, instruction))
    kept = {writer.get(reg) for reg in block.live_out}
    fusible = {
        product for product in block.code
        if is_plain(product, 'mul') and product not in kept and all(is_plain(user, 'add|sub') for user in users[product])}

    writer = {}
    for instruction in block.code:
        # A product can move down to its user only if its factors still hold the same values there.
        products = {
            side: product for side, product in enumerate(sources[instruction])
            if product and product in fusible and sources[product] == [writer.get(reg) for reg in product.reads]}
        if products:
            side = min(products, key=lambda side: len(users[products[side]]))
            users[products[side]].remove(instruction)
            fuse(instruction, products[side], side)
        writer.update(dict.fromkeys(instruction.writes, instruction))
    block.code = [instruction for instruction in block.code if instruction not in fusible or users[instruction]]


def fuse(addition: Instruction, product: Instruction, side: int) -> None:
    name, suffix = addition.op.split('.', 1)
    result, *terms = addition.regs
    fused = 'fma' if name == 'add' else 'fused-sub' if side == 0 else 'fused-from'
    addition.op = f'{fused}.rn.{suffix}'
    addition.regs = [result, *product.regs[1:], terms[1 - side]]


def block_cost(block: Block, constants: set[int]) -> list[int]:
    """Instruction counts, then the longest chain of arithmetic and of loads. A load cannot pass a store, which may alias it."""
    branches = int(len(block.next) > 1)
    total = list(Cost(branches))
    chains: dict[int, Chain] = {}
    depths: dict[int, int] = {}
    longest = Chain()
    rounds = stored = 0
    for instruction in block.code:
        op = instruction.op
        by_constant = re.match(r'(div|rem)\.[su]', op) and instruction.regs[-1] in constants
        cost = DIVIDE_BY_CONSTANT if by_constant else meaning(op).cost
        total = [a + b for a, b in zip(total, cost)]

        before = max((chains.get(reg, Chain()) for reg in instruction.reads), default=Chain())
        other = SHARED_LATENCY if op.startswith(('ld.shared', 'shfl', 'bar')) else cost.issue - cost.fp64
        chain = Chain(before.fp64 + cost.fp64, before.other + other)
        chains.update(dict.fromkeys(instruction.writes, chain))
        longest = max(longest, chain)

        depth = max((depths.get(reg, 0) for reg in instruction.reads), default=0)
        if op.startswith(('ld', 'atom')) and 'shared' not in op:
            depth = max(depth, stored) + 1
        elif op.startswith('st') and 'shared' not in op:
            stored = max(stored, depth)
        depths.update(dict.fromkeys(instruction.writes, depth))
        rounds = max(rounds, depth)
    return [*total, longest.fp64, longest.other + BRANCH_LATENCY * branches, rounds]


def live_registers(kernel: Kernel) -> int:
    """The most 32-bit registers in use at once, plus a few. Parameters and constants need none."""
    writers: dict[int, list[Instruction]] = defaultdict(list)
    for block in kernel.blocks:
        for instruction in block.code:
            for reg in instruction.writes:
                writers[reg].append(instruction)

    def copies_an_input(code: list[Instruction]) -> bool:
        return len(code) == 1 and code[0].op.startswith('mov') and not kernel.kinds[code[0].regs[1]]

    size = {reg: (width(kernel.kinds[reg]) + 16) // 32 for reg, code in writers.items() if not copies_an_input(code)}
    most = 0
    for block in kernel.blocks:
        live = set(block.live_out)
        for instruction in reversed(block.code):
            live = live.difference(instruction.writes).union(instruction.reads)
            most = max(most, sum(size.get(reg, 0) for reg in live))
    return most + SPARE_REGISTERS
