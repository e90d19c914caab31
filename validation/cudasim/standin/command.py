"""Runs a command on a stand-in for the CUDA driver, which executes PTX on the CPU and models how long a card would take."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from . import build, report
from .cards import CARDS, Card
from .module import translate
from .opcodes import Rejected


def main(arguments: list[str]) -> int:
    if arguments[:1] == ['--translate']:
        answer_driver(Path(arguments[1]), int(arguments[2]))
        return 0

    options = parse(arguments)
    cards = [CARDS[name] for name in options.card or ['rtx4090']]
    with tempfile.TemporaryDirectory(prefix='cudasim-') as temporary:
        trace = Path(options.trace or Path(temporary, 'trace')).resolve()
        trace.write_text('')
        status = subprocess.run(options.command, env=environment(options, cards, trace)).returncode
        if options.report:
            events = [json.loads(line) for line in trace.read_text().splitlines() if line.endswith('}')]
            result = report.summarise(events, cards, options.names.split(',') if options.names else [])
            Path(options.report).write_text(json.dumps(result, indent=1) + '\n')
            print(report.table(result), file=sys.stderr)
    return status if status >= 0 else 128 - status


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog='cudasim', description=__doc__)
    add = parser.add_argument
    add('--card', action='append', choices=CARDS, help='repeat for several cards (default: rtx4090)')
    add('--driver', metavar='X.Y', help="the CUDA version that the driver reports (default: the card's usual one)")
    add('--report', metavar='FILE.json', help='write the counts and modelled times, and print a summary on standard error')
    add('--names', default='', metavar='A,B', help='what to call the kernels, in the order of their first launch')
    add('--trace', metavar='FILE.jsonl', help='keep the counts of every launch and copy')
    add('--ptx', metavar='FOLDER', help='keep the PTX of every module')
    add('--used', type=int, default=0, metavar='MIB', help='memory that other programs hold on each card')
    add('--fail-launch', type=int, default=0, metavar='N', help='let the watchdog end the Nth launch')
    add('--fail-init', type=int, default=0, metavar='CODE', help='let the driver fail to start, with this error')
    add('--no-pinning', action='store_true', help='refuse to pin host memory')
    add('command', nargs=argparse.REMAINDER)
    options = parser.parse_args(arguments)
    if not options.command:
        parser.error('no command')
    return options


def environment(options: argparse.Namespace, cards: list[Card], trace: Path) -> dict[str, str]:
    """What makes a program load the stand-in, and tells the stand-in what to be."""
    major, minor = map(int, (options.driver or max(card.driver for card in cards)).split('.'))
    if options.ptx:
        os.makedirs(options.ptx, exist_ok=True)
    settings = {
        'CARDS': ''.join(card.for_driver() for card in cards),
        'DRIVER': 1000 * major + 10 * minor,
        'TRACE': trace,
        'PYTHON': sys.executable,
        'SCRIPT': build.ROOT / 'cudasim',
        'CACHE': build.CACHE.resolve(),
        'PTX': Path(options.ptx).resolve() if options.ptx else '',
        'USED_MIB': options.used,
        'FAIL_LAUNCH': options.fail_launch,
        'FAIL_INIT': options.fail_init,
        'NO_PINNING': int(options.no_pinning),
    }
    folders = [str(build.driver().parent.resolve()), os.environ.get('LD_LIBRARY_PATH', '')]
    variables = {f'CUDASIM_{key}': str(value) for key, value in settings.items()}
    return {**os.environ, **variables, 'LD_LIBRARY_PATH': ':'.join(filter(None, folders))}


def answer_driver(path: Path, card: int) -> None:
    """Called by the driver as it loads a module. Prints a CUresult, and then a library or a message."""
    text = path.read_text()
    if folder := os.environ.get('CUDASIM_PTX'):
        Path(folder, f'{len(os.listdir(folder)):02}.ptx').write_text(text)
    driver = int(os.environ['CUDASIM_DRIVER'])
    major, minor = driver // 1000, driver % 1000 // 10
    newest_ptx = 10 * (major - 4) + minor - (major == 12 and minor >= 6)
    try:
        print(0, build.library('module.so', f'{card} {newest_ptx} {text}', lambda: translate(text, card, newest_ptx)))
    except Rejected as problem:
        print(problem.code, problem)
