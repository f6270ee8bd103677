"""Builds, runs and measures every program. Prints the figures, then each budget that is broken."""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from tools import budgets, defmt, qemu
from tools.elf import Elf
from tools.qemu import Board
from tools.toolchain import FIRMWARE, Toolchain

CORTEX_M3 = Board("Cortex-M3", "lm3s6965evb", "thumbv7m-none-eabi")
BOARDS = [CORTEX_M3, Board("Cortex-M0", "microbit", "thumbv6m-none-eabi")]
# One with a 16-bit `usize`, and one that is big-endian.
UNUSUAL_TARGETS = ["msp430-none-elf", "armebv7r-none-eabi"]
EXAMPLES = ["chip", "paper", "placed", "policy", "power"]
# Built apart, so that no other program is built with `defmt`.
LOGGING = "register"
# Built in release alone, since it compiles serde for each target and profile.
POWER = "power"
POWER_DAY = FIRMWARE.parent / "examples" / "power" / "tests" / "day.txt"
# The region TABLES of memory.x.
PLACED_FROM = 0x3C000

Programs = dict[str, Elf]


def build(toolchain: Toolchain, profile: str, names: set[str], *options: str) -> dict[Board, Programs]:
    if not names:
        return {board: {} for board in BOARDS}
    arguments = ["build", f"--profile={profile}", *options, *(f"--bin={name}" for name in sorted(names))]
    if profile == "release":
        arguments.append("--features=power-example")
    messages = toolchain.cargo(arguments, [board.target for board in BOARDS])
    paths = [Path(message["executable"]) for message in messages if message.get("executable")]
    return {board: {path.name: Elf(path) for path in paths if board.target in path.parts} for board in BOARDS}


def run_example(board: Board, name: str, release: Programs, debug: Programs) -> Iterator[str]:
    program = release[name]
    printed = qemu.run(board, program)
    print(f"{name} on {board.cpu}:\n{printed}")
    if name != POWER and qemu.run(board, debug[name]) != printed:
        yield f"{name} prints something else in a debug build"
    if not budgets.panic_and_format_symbols(program):
        yield f"the search for formatting code misses it in {name}, which prints"
    if name == POWER and printed != POWER_DAY.read_text():
        yield f"{name} prints something else than on the host"
    if name == "placed":
        yield from check_placed(program)
        for placed in (program, debug[name]):
            yield from budgets.tabulated_faults(placed, PLACED_FROM)


def run_logging(toolchain: Toolchain) -> Iterator[str]:
    for board, programs in build(toolchain, "release", {LOGGING}, "--features=defmt").items():
        log = "\n".join(defmt.decode(programs[LOGGING], qemu.run(board, programs[LOGGING]))) + "\n"
        print(f"{LOGGING} on {board.cpu}:\n{log}")
        if log != (FIRMWARE / "src" / "bin" / f"{LOGGING}.log").read_text():
            yield f"{board.cpu}: {LOGGING} logs something else than {LOGGING}.log"
        if b"Radio" in programs[LOGGING].flash():
            yield f"{board.cpu}: {LOGGING} has the names of its points in flash"


def check_placed(placed: Elf) -> Iterator[str]:
    for name, data in budgets.tables().items():
        if (data in placed.flash()) != (data in placed.flash(PLACED_FROM)):
            yield f"{name} is outside its link section"
    if budgets.tables()["T1"] not in placed.flash(PLACED_FROM):
        yield "T1 is not in its link section"


def measure(board: Board, use: budgets.Use, release: Programs, debug: Programs) -> Iterator[str]:
    program, base = release[use.probe], release[use.base]
    flash = len(program.flash()) - len(base.flash())
    cost = qemu.worst_call(board, program, "lookup")
    debug_stack = qemu.worst_call(board, debug[use.probe], "lookup").stack if use.debug_stack else 0
    cells = [flash, program.static_ram(), cost.stack, debug_stack or "", cost.instructions]
    print(f"| {use.title} | {board.cpu} | {' | '.join(map(str, cells))} |")

    limits = [
        ("bytes of flash", flash, use.flash),
        ("bytes of static RAM", program.static_ram(), 0),
        ("bytes of stack in a debug build", debug_stack, use.debug_stack or 0),
    ]
    if most := use.cortex_m3_instructions if board == CORTEX_M3 else use.cortex_m0_instructions:
        limits.append(("instructions", cost.instructions, most))
    yield from (f"{used} {unit}, over the limit of {limit}" for unit, used, limit in limits if used > limit)
    yield from (f"links {symbol}" for symbol in budgets.panic_and_format_symbols(program))
    yield from budgets.table_faults(program, needs_all=False)
    yield from budgets.table_faults(debug[use.probe], needs_all=use.probe == "probe_everything")
    if use.probe == "probe_tabulate":
        for linked in (program, debug[use.probe]):
            yield from budgets.tabulated_faults(linked)


def check_unusual_targets(toolchain: Toolchain) -> Iterator[str]:
    messages = toolchain.cargo(["check", "--package=downsets-portable"], UNUSUAL_TARGETS)
    outputs = [Path(message["out_dir"], "q23.rs") for message in messages if "out_dir" in message]
    for target in UNUSUAL_TARGETS:
        written = {path.read_bytes() for path in outputs if target in path.parts and path.exists()}
        if written != {budgets.GENERATED.read_bytes()}:
            yield f"{target}: the build script's output is not generated/q23.rs"


def main(chosen: list[str]) -> int:
    """Checks the chosen programs, or everything if there are none."""
    known = [*EXAMPLES, LOGGING, *(use.probe for use in budgets.USES)]
    if unknown := [name for name in chosen if name not in known]:
        raise SystemExit(f"no program is named {unknown[0]}; there are {', '.join(known)}")
    examples = [name for name in EXAMPLES if name in (chosen or known)]
    uses = [use for use in budgets.USES if use.probe in (chosen or known)]
    names = {*examples, *(use.probe for use in uses), *(use.base for use in uses)}

    if not shutil.which(qemu.QEMU):
        raise SystemExit(f"{qemu.QEMU} is not installed; on Debian it is the package of that name")
    toolchain = Toolchain([board.target for board in BOARDS])
    release, debug = build(toolchain, "release", names), build(toolchain, "dev", names - {POWER})
    faults = [] if chosen else list(check_unusual_targets(toolchain))
    for board in BOARDS:
        for name in examples:
            found = run_example(board, name, release[board], debug[board])
            faults += (f"{board.cpu}: {fault}" for fault in found)
    if LOGGING in (chosen or known):
        faults += run_logging(toolchain)
    print("| Use | Core | Flash added | Static RAM | Stack | Stack, debug | Instructions |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for use in uses:
        for board in BOARDS:
            found = measure(board, use, release[board], debug[board])
            faults += (f"{board.cpu}, {use.title}: {fault}" for fault in found)
    for fault in faults:
        print(f"error: {fault}", file=sys.stderr)
    return 1 if faults else 0
