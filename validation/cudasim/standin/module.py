"""Translates PTX to C: a warp-wide function for each opcode in use, and the tables that sim.h describes."""
from collections.abc import Iterable

from .costs import block_cost, contract, live_registers
from .graph import find_liveness
from .kernel import Kernel
from .names import DYNAMIC_SHARED
from .opcodes import Rejected, meaning
from .syntax import parse

MOST_BYTES = dict(param=4096, shared=48 << 10, local=512 << 10)


def translate(text: str, card: int, newest_version: int) -> str:
    """C source that defines `kernels`, ended by one with no name."""
    source = parse(text, card, newest_version)
    opcodes: dict[str, int] = {}
    tables = []
    entries = []
    for index, name in enumerate(name for name, function in source.functions.items() if function.is_entry):
        kernel = Kernel(source, name)
        if any(size > MOST_BYTES[space] for space, size in kernel.sizes.items()):
            raise Rejected(f'{name} uses too much memory: {kernel.sizes}')
        find_liveness(kernel.blocks)
        for block in kernel.blocks:
            contract(block)
        for kind, rows in (('Op', op_rows(kernel, opcodes)), ('Block', block_rows(kernel)), ('Input', input_rows(kernel))):
            tables.append(f'static const {kind} {kind}{index}[] = {{\n' + ',\n'.join([*rows, '{0}']) + '};')
        has_barriers = any(block.sync == 'BLOCK_SYNC' for block in kernel.blocks)
        entries.append(braces([
            f'"{name}"', f'Op{index}', f'Block{index}', f'Input{index}', len(kernel.kinds), live_registers(kernel),
            *kernel.sizes.values(), source.functions[name].max_threads, int(has_barriers)]))

    functions = [
        f'static void op{i}(Warp *w, const Op *o, u32 m) {{ /* {op} */ {meaning(op).body} }}' for op, i in opcodes.items()]
    return '\n'.join(['#include "sim.h"', *functions, *tables, f'const Kernel kernels[] = {braces([*entries, "{0}"])};\n'])


def braces(values: Iterable[object]) -> str:
    return '{' + (', '.join(map(str, values)) or '0') + '}'


def op_rows(kernel: Kernel, opcodes: dict[str, int]) -> list[str]:
    """Numbers the opcodes as it meets them."""
    return [
        braces([f'op{opcodes.setdefault(each.op, len(opcodes))}', each.line, each.guard, each.offset, braces(each.regs)])
        for block in kernel.blocks for each in block.code]


def block_rows(kernel: Kernel) -> list[str]:
    number = {block: i for i, block in enumerate(kernel.blocks)}
    constants = {reg for given, reg in kernel.inputs.items() if given.kind == 'CONSTANT'}
    rows = []
    first = 0
    for block in kernel.blocks:
        targets = '(const int[])' + braces(number[target] for target in block.next)
        cost = braces(block_cost(block, constants))
        exits = [block.selector, len(block.next), targets]
        rows.append(braces([first, len(block.code), block.sync, block.sync_operand, *exits, cost]))
        first += len(block.code)
    return rows


def input_rows(kernel: Kernel) -> list[str]:
    return [
        braces([reg, 'CONSTANT', 8, kernel.sizes['shared']] if given == DYNAMIC_SHARED
               else [reg, given.kind, given.size, f'{given.value}ull'])
        for given, reg in kernel.inputs.items()]
