"""An entry and all that it calls, inlined into one graph of basic blocks."""
import re
from collections import ChainMap
from dataclasses import dataclass, field
from typing import NamedTuple

from .graph import Block, Instruction, ordered
from .names import DYNAMIC_SHARED, Input, Names, Place, Scope, aligned
from .opcodes import Rejected, meaning, width
from .rules import ANY
from .syntax import Source, Statement, fields


@dataclass
class Frame:
    """A function that is being inlined."""

    scope: Scope
    after: Block
    callers: tuple[str, ...]
    labels: dict[str, Block]
    tables: dict[str, list[Block]] = field(default_factory=dict)
    last_label: str = ''


class Operation(NamedTuple):
    op: str
    operands: str
    guard: int
    line: int

    def split(self) -> list[str]:
        return re.findall(r'\[[^\]]*\]|[^\s,{}()]+', self.operands)


class Kernel(Names):
    def __init__(self, source: Source, name: str) -> None:
        super().__init__()
        self.source = source
        self.variable_parts: dict[tuple[int, int], int] = {}
        self.block = entry = Block()
        scope: Scope = ChainMap()
        for array in re.findall(r'\.global [^;]*?([\w$]+)\[', source.outside):
            scope[array] = Place('address', 0)
        for text in re.findall(r'(?m)^\s*\.shared [^;]*', source.outside) + source.functions[name].parameters:
            self.declare(text, scope, of_kernel=True)
        for array in re.findall(r'\.extern \.shared [^;]*?([\w$]+)\[\]', source.outside):
            scope[array] = Place('dynamic', 0)
        self.inline(name, scope, after=Block(), callers=())
        if DYNAMIC_SHARED in self.inputs:
            self.sizes['shared'] = aligned(self.sizes['shared'], 16)
        self.blocks = ordered(entry)

    def jump(self, targets: list[Block], then: Block, selector: int = 0) -> None:
        """Ends the present block, and goes on to fill `then`."""
        self.block.next, self.block.selector = targets, selector
        self.block = then

    def emit(self, within: Operation, op: str, regs: list[int], offset: int = 0) -> None:
        self.block.code.append(Instruction(op, regs, within.line, within.guard, offset))

    def inline(self, name: str, scope: Scope, after: Block, callers: tuple[str, ...]) -> None:
        if name not in self.source.functions:
            raise Rejected(f"unresolved extern function '{name}'")
        if name in callers:
            raise Rejected(f'recursion in {name} is not supported')
        body = self.source.functions[name].body
        labels = {statement.label: Block() for statement in body if statement.label}
        frame = Frame(scope.new_child(), after, (*callers, name), labels)
        for statement in body:
            try:
                self.add(statement, frame)
            except Rejected as problem:
                raise Rejected(f'line {statement.line}: {problem}') from None
            except (LookupError, ValueError):
                raise Rejected(f'line {statement.line}: cannot parse {statement.text}') from None
        self.jump([after], after)

    def add(self, statement: Statement, frame: Frame) -> None:
        if statement.brace:
            frame.scope = frame.scope.new_child() if statement.brace == '{' else frame.scope.parents
        elif statement.label:
            frame.last_label = statement.label
            self.jump([frame.labels[statement.label]], frame.labels[statement.label])
        elif statement.text.startswith('.branchtargets'):
            frame.tables[frame.last_label] = [frame.labels[target] for target in re.findall(r'[\w$]+', statement.text)[1:]]
        elif statement.text.startswith('.'):
            self.declare(statement.text, frame.scope)
        else:
            negated, predicate, op, operands = fields(r'(?:@(!?)(\S+)\s+)?([\w.]+)\s*(.*)', statement.text)
            guard = self.operand(predicate, 'pred', frame.scope) if predicate else 0
            operation = Operation(op, operands, -guard if negated else guard, statement.line)
            if re.fullmatch(r'(bra|ret|brx\.idx|call)(\.uni)?|exit', op):
                self.control(operation, frame)
            else:
                self.compute(operation, frame.scope)

    def control(self, operation: Operation, frame: Frame) -> None:
        op, arguments, guard = operation.op.split('.')[0], operation.split(), operation.guard
        onward = Block()
        target = frame.labels[arguments[0]] if op == 'bra' else frame.after if op == 'ret' else Block()
        targets = [onward, target] if guard > 0 else [target, onward] if guard < 0 else [target]
        self.jump(targets, target if op in ('brx', 'call') else onward, abs(guard))
        if op == 'brx':
            index, table = arguments
            self.jump(frame.tables[table], onward, self.operand(index, 'u32', frame.scope))
        elif op == 'call':
            name = arguments.pop(1 if operation.operands.startswith('(') else 0)
            self.call(name, arguments, operation.line, frame, onward)

    def call(self, name: str, arguments: list[str], line: int, frame: Frame, onward: Block) -> None:
        # These two are the driver's own. Printing is ignored.
        if name in ('vprintf', '__assertfail'):
            if name == '__assertfail':
                self.block.code.append(Instruction('trap', [], line))
            self.jump([onward], onward)
            return
        parameters = self.source.functions[name].parameters if name in self.source.functions else []
        formal = [fields(r'.*?([\w$]+)(?:\[\d+\])?\s*', text)[0] for text in parameters]
        passed = {parameter: frame.scope[argument] for parameter, argument in zip(formal, arguments)}
        self.inline(name, ChainMap(passed, frame.scope.maps[-1]), onward, frame.callers)

    def compute(self, operation: Operation, scope: Scope) -> None:
        op, arguments, offset = operation.op, operation.split(), 0
        for i, argument in enumerate(arguments):
            if argument.startswith('['):
                arguments[i], added = fields(r'\[\s*([%\w$]+)\s*(?:\+\s*(-?\d+))?\s*\]', argument)
                offset = int(added or 0)
        if re.fullmatch(rf'(ld|st)\.param(\.v[24])?\.{ANY}', op):
            self.move_parameter(operation, arguments, offset, scope)
        elif op == 'mov.b64' and operation.operands.startswith('{'):
            low, high, whole = arguments
            for half, argument in (('low.b64', low), ('high.b64', high)):
                self.emit(operation, half, [self.operand(argument, 'b32', scope), self.operand(whole, 'b64', scope)])
        else:
            op = 'pack.b64' if op == 'mov.b64' and '{' in operation.operands else op
            kinds = meaning(op).kinds
            if len(kinds) != len(arguments):
                raise Rejected(f'{op} takes {len(kinds)} operands')
            may_be_wider = op.startswith(('ld', 'st', 'cvt.'))
            regs = [self.operand(argument, kind, scope, may_be_wider) for argument, kind in zip(arguments, kinds)]
            if op.startswith(('bar', 'shfl', 'vote')):
                self.wait(op, regs[-1])
            self.emit(operation, op, regs, offset)

    def wait(self, op: str, last_operand: int) -> None:
        if op.startswith(('bar.sync', 'bar.red')):
            waiting = Block(sync='BLOCK_SYNC', sync_operand=last_operand if 'red' in op else 0)
        else:
            waiting = Block(sync='WARP_SYNC', sync_operand=last_operand)
        self.jump([waiting], waiting)

    def move_parameter(self, operation: Operation, arguments: list[str], offset: int, scope: Scope) -> None:
        is_load = operation.op.startswith('ld')
        kind = operation.op.rsplit('.', 1)[-1]
        size = width(kind) // 8
        place = scope[arguments.pop(-1 if is_load else 0)]
        if not isinstance(place, Place):
            raise Rejected(f'{operation.op} needs a parameter, not a register')
        for i, argument in enumerate(arguments):
            at = offset + i * size
            value = self.operand(argument, kind, scope, may_be_wider=True)
            if place.space == 'param':
                held = self.given(Input('PARAMETER', size, place.where + at))
            else:
                held = self.variable_parts.setdefault((place.where, at), self.new_register(kind))
            self.emit(operation, f'mov.{kind}', [value, held] if is_load else [held, value])
