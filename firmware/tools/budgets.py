"""What each use of the library may cost, and the checks on a linked program."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tools.elf import Elf
from tools.toolchain import FIRMWARE

GENERATED = FIRMWARE.parent / "generated" / "q23.rs"
KIB = 1024
# Shorter tables could turn up in other bytes by chance.
SHORTEST_TRACKED_TABLE = 128


class Use(NamedTuple):
    title: str
    probe: str
    # The flash that the probe adds to the probe `base`.
    flash: int
    base: str = "probe_nothing"
    # In a debug build. A copy of any table of 1024 entries would pass the default. `None` if that build
    # runs for too long to trace.
    debug_stack: int | None = KIB - 1
    cortex_m3_instructions: int | None = None
    cortex_m0_instructions: int | None = None


USES = [
    Use("making a `DownSet`", "probe_down_set", 11 * KIB),
    Use("(17), beyond making a `DownSet`", "probe_formula_17", 3 * KIB, base="probe_down_set"),
    Use("(17) from raw masks", "probe_formula_17_masks", 3 * KIB),
    Use("σ by (25) from a raw mask", "probe_formula_25", 5 * KIB),
    Use("σ by the direct table from a raw mask", "probe_direct", 20 * KIB, cortex_m3_instructions=25),
    Use("σ by a packed table from a raw mask", "probe_packed_sigma", 10 * KIB),
    Use("every lookup and sum", "probe_everything", 64 * KIB, debug_stack=3 * KIB // 2),
    Use(
        "check and rank on 8 power domains",
        "probe_power",
        300,
        cortex_m3_instructions=30,
        cortex_m0_instructions=30,
    ),
    Use("check and a `#[tabulate]` function on 8 power domains", "probe_tabulate", 400),
    Use(
        "check and rank on a board of 40 domains",
        "probe_board_rank",
        5 * KIB,
        cortex_m3_instructions=90,
        cortex_m0_instructions=190,
    ),
    Use(
        "`from_rank` on that board",
        "probe_board_from_rank",
        6 * KIB,
        cortex_m3_instructions=320,
        cortex_m0_instructions=600,
    ),
    Use("the next task in the policy example", "probe_policy", KIB, cortex_m3_instructions=40),
    Use(
        "check on a chip of 202 domains",
        "probe_chip_check",
        1600,
        cortex_m3_instructions=280,
        cortex_m0_instructions=450,
    ),
    Use(
        "`with` of a deep domain and `without` of a main supply there",
        "probe_chip_with",
        2000,
        cortex_m3_instructions=1050,
        cortex_m0_instructions=1700,
    ),
    Use(
        "check, `with`, `without` and a walk of five steps there",
        "probe_chip",
        4 * KIB,
        debug_stack=3 * KIB // 2,
        cortex_m3_instructions=3200,
        cortex_m0_instructions=5200,
    ),
    Use(
        "the same with `optimize = size`",
        "probe_chip_size",
        1900,
        debug_stack=None,
        cortex_m3_instructions=140_000,
        cortex_m0_instructions=140_000,
    ),
]


def tables() -> dict[str, bytes]:
    """The bytes of each generated table of numbers."""
    found = {}
    for name, bits, body in re.findall(r"const (\w+): \[u(\d+); \d+\] = \[([^\]]*)", GENERATED.read_text()):
        numbers = (int(number, 0) for number in re.findall(r"(\w+),", body))
        found[name] = b"".join(number.to_bytes(int(bits) // 8, "little") for number in numbers)
    return {name: data for name, data in found.items() if len(data) >= SHORTEST_TRACKED_TABLE}


def table_faults(program: Elf, needs_all: bool) -> Iterator[str]:
    flash = program.flash()
    for name, data in tables().items():
        copies = flash.count(data)
        if copies > 1 or (needs_all and copies == 0):
            yield f"{name} is in flash {copies} times"


def tabulated_faults(program: Elf, from_address: int = 0) -> Iterator[str]:
    """For a program with one `#[tabulate]`, whose table belongs at this address or above."""
    found = program.objects("__TABLE")
    if len(found) != 1:
        yield f"{len(found)} statics of `#[tabulate]`, not one"
    for data in found:
        if (copies := program.flash().count(data)) != 1:
            yield f"the table of `#[tabulate]` is in flash {copies} times"
        if data not in program.flash(from_address):
            yield "the table of `#[tabulate]` is outside its link section"


def panic_and_format_symbols(program: Elf) -> list[str]:
    return [name for name in program.symbols() if re.search("panic|fmt|unwind", name)]
