"""Instructions, and the graph of their basic blocks. Registers are numbered from 1."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from .opcodes import meaning


@dataclass(eq=False)
class Instruction:
    op: str
    regs: list[int]
    line: int
    guard: int = 0  # none, a predicate, or minus one that must be false
    offset: int = 0

    @property
    def writes(self) -> list[int]:
        return self.regs[:meaning(self.op).results]

    @property
    def reads(self) -> list[int]:
        # A guarded instruction may leave its results as they were.
        return self.regs[meaning(self.op).results:] + ([abs(self.guard)] + self.writes if self.guard else [])


@dataclass(eq=False)
class Block:
    code: list[Instruction] = field(default_factory=list)
    next: list[Block] = field(default_factory=list)
    selector: int = 0  # the register that chooses among `next`
    sync: str = 'NO_SYNC'
    sync_operand: int = 0
    live_in: frozenset[int] = frozenset()

    @property
    def live_out(self) -> frozenset[int]:
        return frozenset({self.selector}).union(*(block.live_in for block in self.next))


def ordered(entry: Block) -> list[Block]:
    """The blocks in the order of their turn: a loop's body before its exits, and both arms of a branch before their join."""
    blocks = postorder(entry, lambda block: block.next)
    before: dict[Block, list[Block]] = {block: [] for block in blocks}
    for block in blocks:
        for child in block.next:
            before[child].append(block)
    merge_chains(blocks, before)
    loops = find_loops(blocks, before)
    return postorder(entry, lambda block: sorted(block.next, key=lambda child: len(loops[child] & loops[block])))[::-1]


def postorder(entry: Block, successors: Callable[[Block], list[Block]]) -> list[Block]:
    done: list[Block] = []
    seen = {entry}
    stack = [(entry, iter(successors(entry)))]
    while stack:
        parent, children = stack[-1]
        if child := next((block for block in children if block not in seen), None):
            seen.add(child)
            stack.append((child, iter(successors(child))))
        else:
            done.append(parent)
            stack.pop()
    return done


def merge_chains(blocks: list[Block], before: dict[Block, list[Block]]) -> None:
    """A block takes in a successor that nothing else reaches."""
    for block in reversed(blocks):
        while len(block.next) == 1 and len(before[child := block.next[0]]) == 1 and child.sync == 'NO_SYNC':
            block.code = block.code + child.code
            block.next, block.selector = child.next, child.selector
            child.next = []
            for after in block.next:
                before[after] = [block if one is child else one for one in before[after]]


def find_loops(blocks: list[Block], before: dict[Block, list[Block]]) -> dict[Block, set[Block]]:
    """For each block, the heads of the loops that hold it."""
    loops: dict[Block, set[Block]] = {block: set() for block in blocks}
    rank = {block: i for i, block in enumerate(blocks)}
    for latch in blocks:
        for head in (head for head in latch.next if rank[head] >= rank[latch]):
            loops[head].add(head)
            todo = [latch]
            while todo:
                block = todo.pop()
                if head not in loops[block]:
                    loops[block].add(head)
                    todo += before[block]
    return loops


def find_liveness(blocks: list[Block]) -> None:
    changed = True
    while changed:
        changed = False
        for block in reversed(blocks):
            live = set(block.live_out)
            for instruction in reversed(block.code):
                live.difference_update(instruction.writes)
                live.update(instruction.reads)
            changed = changed or live != block.live_in
            block.live_in = frozenset(live)
