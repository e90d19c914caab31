"""Sums a trace up, as JSON and as a table."""
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from . import model
from .cards import Card
from .model import FP32, FP64, ISSUE, LOAD_ROUNDS, SECTOR, WARP, Event

Json = dict[str, Any]


def summarise(events: Sequence[Event], cards: Sequence[Card], names: Sequence[str]) -> Json:
    """Kernels take `names` in the order in which they were first launched."""
    kernels: dict[tuple[int, str, int], list[Event]] = defaultdict(list)
    threads: dict[int, dict[str, float]] = defaultdict(lambda: dict(kernels=0, calls=0, host=0, start_up=0))
    busy: dict[int, float] = defaultdict(float)
    counts: Counter[str] = Counter()
    sizes: Counter[str] = Counter()
    for event in events:
        if event.get('error'):
            continue
        card, kind, thread = cards[event['card']], event['event'], threads[event['thread']]
        counts[kind] += 1
        sizes[kind] += event.get('bytes', 0)
        thread['start_up' if kind in ('context', 'module') else 'host'] += event['host']
        thread['calls'] += model.call_seconds(event, card)
        if kind == 'launch':
            kernels[event['card'], event['kernel'], event['module']].append(event)
            thread['kernels'] += model.launch_seconds(event, card)
            busy[event['card']] += model.launch_seconds(event, card, crowded=True)

    labels = [*names, *(f'{name}#{module}' for _, name, module in list(kernels)[len(names):])]
    seconds = {key: sum(thread[key] for thread in threads.values()) for key in ('kernels', 'calls', 'host', 'start_up')}
    seconds['busiest_card'] = max(busy.values(), default=0)
    seconds['busiest_thread'] = max((each['kernels'] + each['calls'] + each['host'] for each in threads.values()), default=0)
    return dict(
        note='Counts are of what was executed. Times are a model, except host and start_up, which are measured processor time.',
        kernels=[describe(label, launches, cards[launches[0]['card']]) for label, launches in zip(labels, kernels.values())],
        calls=counts,
        bytes={kind: size for kind, size in sizes.items() if size},
        seconds=seconds)


def describe(name: str, launches: Sequence[Event], card: Card) -> Json:
    """One kernel's part of the report."""
    traffic = [model.traffic(launch, card) for launch in launches]
    lane = [sum(column) for column in zip(*(launch['lane'] for launch in launches))]
    threads = [launch['blocks'] * launch['block'] for launch in launches]
    return dict(
        name=name,
        card=card.name,
        launches=len(launches),
        threads_mean=sum(threads) / len(threads),
        threads_max=max(threads),
        block=launches[0]['block'],
        live_registers=launches[0]['registers'],
        resident_warps_per_sm=max(each.resident_warps for each in traffic),
        fp64_operations=lane[FP64],
        fp32_operations=lane[FP32],
        other_instructions=lane[ISSUE] - lane[FP64] - lane[FP32],
        active_lanes=lane[ISSUE] / max(1, WARP * sum(launch['warp'][ISSUE] for launch in launches)),
        atomics=sum(launch['atomics'] for launch in launches),
        global_bytes_asked=sum(launch['useful'] for launch in launches),
        global_bytes_in_sectors=SECTOR * sum(sum(launch['loads']) + sum(launch['stores']) for launch in launches),
        shared_bytes=sum(launch['shared'] for launch in launches),
        local_bytes=sum(launch['local'] for launch in launches),
        footprint_bytes_max=max(each.footprint for each in traffic),
        longest_thread_instructions=max(launch['longest'][ISSUE] for launch in launches),
        longest_thread_dependent_loads=max(launch['longest'][LOAD_ROUNDS] for launch in launches),
        model=describe_times(launches, card, lane[FP64]) | dict(
            l2_bytes=sum(each.l2 for each in traffic),
            dram_bytes=sum(each.dram for each in traffic)))


def describe_times(launches: Sequence[Event], card: Card, fp64_operations: int) -> Json:
    bounds = [model.bounds(launch, card) for launch in launches]
    times = [max(each.values()) for each in bounds]
    seconds = sum(times)
    limits: dict[str, float] = defaultdict(float)
    for each, time in zip(bounds, times):
        limits[max(each, key=each.__getitem__)] += time / seconds
    return dict(
        seconds=seconds,
        seconds_on_a_full_card=sum(model.launch_seconds(launch, card, crowded=True) for launch in launches),
        longest_launch_seconds=max(times),
        of_fp64_peak=fp64_operations / (seconds * card.sms * card.fp64 * card.mhz * 1e6),
        limited_by={key: limits[key] for key in sorted(limits, key=limits.__getitem__, reverse=True)},
        bounds={key: sum(each[key] for each in bounds) for key in bounds[0]})


def table(result: Json) -> str:
    lines = [f'{"kernel (modelled)":22} launches   threads block regs  lanes  sectors        ms  of fp64  limited by']
    for kernel in result['kernels']:
        times = kernel['model']
        waste = kernel['global_bytes_in_sectors'] / max(1, kernel['global_bytes_asked'])
        limits = ', '.join(f'{key} {share:.0%}' for key, share in times['limited_by'].items() if share > 0.05)
        lines.append(
            f'{kernel["name"][:22]:22} {kernel["launches"]:8} {kernel["threads_mean"]:9.0f} {kernel["block"]:5} '
            f'{kernel["live_registers"]:4} {kernel["active_lanes"]:6.0%} {waste:7.2f}x {1e3 * times["seconds"]:9.3f} '
            f'{times["of_fp64_peak"]:8.1%}  {limits}')

    sizes = {kind: f' ({size / 1e6:.1f} MB)' for kind, size in result['bytes'].items()}
    lines.append('calls: ' + ', '.join(f'{count} {kind}{sizes.get(kind, "")}' for kind, count in result['calls'].items()))
    lines.append('ms: ' + ', '.join(f'{key} {1e3 * value:.1f}' for key, value in result['seconds'].items()))
    return '\n'.join(lines)
