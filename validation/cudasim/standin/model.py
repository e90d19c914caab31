"""Turns a trace's counts into times. README.md states the model."""
from collections.abc import Sequence
from typing import NamedTuple, TypedDict

from .cards import Card

# Assumptions. Latencies are in cycles, and fixed costs in seconds.
L1_LATENCY = 33
L2_LATENCY = 250
DRAM_LATENCY = 600
ALU_LATENCY = 5
FP64_LATENCY = {2: 48, 32: 8}  # by the card's fp64 lanes
DRAM_EFFICIENCY = 0.85
L2_BYTES_PER_SM_CYCLE = 64
PAGEABLE_RATE = 10e9
FIXED = dict(launch=5e-6, sync=5e-6, to_device=5e-6, to_host=10e-6, on_device=5e-6, allocate=200e-6, free=200e-6, pin=500e-6)

SECTOR = 32
WARP = 32

# The entries of a list of costs, as in sim.h.
ISSUE, FP64, FP32, SFU, CHAIN64, CHAIN_OTHER, LOAD_ROUNDS = range(7)

# Uses of a sector are counted by reuse distance; then come a warp's first uses, and last the launch's.
DISTANCES = [SECTOR * 2 ** (i // 2) * (1.25 + i % 2 / 2) for i in range(48)]
UNTOUCHED = -1


class Event(TypedDict, total=False):
    """A line of the trace. Those from `kernel` on describe a launch."""

    event: str
    thread: int
    card: int
    host: float
    bytes: int
    pageable: int
    kernel: str
    module: int
    error: int
    registers: int
    blocks: int
    block: int
    blocks_per_sm: int
    block_shared: int
    working_warps: int
    busiest: int
    useful: int
    l1: int
    shared: int
    local: int
    mapped: int
    atomics: int
    warp: list[int]
    lane: list[int]
    longest: list[int]
    block_sum: list[int]
    waits: list[int]
    loads: list[int]
    stores: list[int]


class Traffic(NamedTuple):
    """A launch's use of memory, in bytes, and a load's mean latency in cycles."""

    footprint: int
    l2: float
    dram: float
    resident_warps: float
    latency: float


def hits(capacity: float, working_set: float) -> float:
    """Close to the hit rate of a cache with random replacement, when a working set is read round and round."""
    return min(1, capacity / max(working_set, 1)) ** 2


def missed(counts: Sequence[int], hit_rates: Sequence[float]) -> float:
    return sum(count * (1 - rate) for count, rate in zip(counts, hit_rates))


def divide_up(a: int, b: int) -> int:
    return -(-a // b)


def traffic(launch: Event, card: Card, crowded: bool = False) -> Traffic:
    """If crowded, others like this launch fill the card, and it has only its share of L2."""
    blocks, blocks_per_sm = launch['blocks'], launch['blocks_per_sm']
    loads, stores, waits = launch['loads'], launch['stores'], launch['waits']
    used_sms = min(blocks, card.sms)
    warps = min(blocks_per_sm * divide_up(launch['block'], WARP), max(1, launch['working_warps'] / used_sms))
    footprint = SECTOR * (loads[UNTOUCHED] + stores[UNTOUCHED])

    l1 = card.l1 - launch['block_shared'] * min(blocks_per_sm, divide_up(blocks, card.sms))
    in_l1 = [hits(l1, distance * warps) for distance in DISTANCES] + [0, 0]
    l2 = card.l2 * (min(1, blocks / blocks_per_sm / card.sms) if crowded else 1)
    in_l2 = [hits(l2, min(distance * warps * used_sms, footprint)) for distance in DISTANCES] + [1, hits(l2, footprint)]
    in_either = [max(pair) for pair in zip(in_l1, in_l2)]

    delay = missed(waits, in_l1) * (L2_LATENCY - L1_LATENCY) + missed(waits, in_either) * (DRAM_LATENCY - L2_LATENCY)
    return Traffic(
        footprint=footprint,
        l2=SECTOR * (missed(loads, in_l1) + sum(stores)),
        dram=SECTOR * (missed(loads, in_either) + missed(stores, in_either)),
        resident_warps=warps,
        latency=L1_LATENCY + delay / max(1, sum(waits)))


def cycles_alone(cost: Sequence[int], card: Card, latency: float) -> float:
    """How long a warp takes with nothing to hide its latencies behind."""
    chain = cost[CHAIN64] * FP64_LATENCY[card.fp64] + cost[CHAIN_OTHER] * ALU_LATENCY
    return max(chain, cost[ISSUE], cost[FP64] * WARP / min(card.fp64, 8)) + cost[LOAD_ROUNDS] * latency


def bounds(launch: Event, card: Card, crowded: bool = False) -> dict[str, float]:
    """Each bound on a launch's time, in seconds. If crowded, these are its share of a full card's time."""
    hz = card.mhz * 1e6
    memory = traffic(launch, card, crowded)
    warp = launch['warp']
    sm_cycles = dict(
        fp64=warp[FP64] * WARP / card.fp64,
        fp32=max(warp[FP32] * WARP / card.fp32, warp[SFU] * 2),
        issue=warp[ISSUE] / 4,
        l1=launch['l1'],
        l2=memory.l2 / L2_BYTES_PER_SM_CYCLE,
        latency=cycles_alone(launch['block_sum'], card, memory.latency) / launch['blocks_per_sm'])
    card_seconds = dict(
        l2=memory.l2 / card.l2_rate / 1e9,
        dram=memory.dram / card.dram / 1e9 / DRAM_EFFICIENCY,
        pcie=launch['mapped'] / card.pcie / 1e9)

    share = 1 / card.sms if crowded else launch['busiest'] / max(1, warp[ISSUE])
    seconds = {key: max(sm_cycles.get(key, 0) * share / hz, card_seconds.get(key, 0)) for key in sm_cycles | card_seconds}
    longest_warp = 0 if crowded else cycles_alone(launch['longest'], card, memory.latency)
    seconds['latency'] = max(sm_cycles['latency'] / card.sms, longest_warp) / hz
    return seconds


def launch_seconds(launch: Event, card: Card, crowded: bool = False) -> float:
    return max(bounds(launch, card, crowded).values())


def call_seconds(event: Event, card: Card) -> float:
    """What a call to the driver costs, with its copy."""
    kind = event['event']
    copy = 0.0
    if kind in ('to_device', 'to_host'):
        copy = event['bytes'] / min(card.pcie * 1e9, PAGEABLE_RATE if event['pageable'] else 1e18)
    elif kind == 'on_device':
        copy = 2 * event['bytes'] / card.dram / 1e9
    return FIXED.get(kind, 0) + copy
