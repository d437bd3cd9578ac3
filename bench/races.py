"""The same work done in turn by Percept Lab and by a peer, one thread each."""

import csv
import importlib.util
import math
import shutil
import statistics
import sys
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from processes import LAUNCHER, ROOT, Failure, lab, table, timed

PEERS = ROOT / "bench" / "peers"
# The JVM compiles within a small part of a run this long, so it is not repeated warm.
LONG_SECONDS = 2
ENTROPY_SAMPLES = 4096
# The key number run_sd of spacetime.entropy.
ENTROPY_SD = 0.064
SINGLE_PRECISION = 1e-5


@dataclass
class Lap:
    """One side's turn: seconds computing, seconds for the whole process, its answer, and seconds once compiled."""

    compute: float
    whole: float
    answer: float
    warm: float = math.nan


@dataclass
class Race:
    work: str
    peer: str
    target: float
    ours: Callable
    theirs: Callable
    # How far two single answers near the given one may lie apart by chance, as one standard error.
    error: Callable
    most_rounds: int = 99


def our_lap(key, experiment, seed, *flags, **values):
    done = lab(experiment, "--seed", seed, *flags, **values)
    lap = Lap(done.json()["seconds"], done.seconds, done.json()["summary"][key])
    if lap.compute > LONG_SECONDS:
        return replace(lap, warm=lap.compute)
    return replace(lap, warm=lab(experiment, "--seed", seed, *flags, warm=True, **values).json()["seconds"])


def python_lap(key, script, *arguments, timing="seconds"):
    done = timed([sys.executable, PEERS / script, *arguments])
    return Lap(done.json()[timing], done.seconds, done.json()[key])


def xppaut_lap(folder, seed, omega, events):
    """XPPAUT starts in milliseconds and reports no time of its own, so its process counts as computing."""
    settings = ["--set", f"omega={omega}", "--set", f"events={events}", "--seed", seed]
    timed([LAUNCHER, "export-ode", "spacetime.stochastic", *settings, "--out", folder / "run.ode"])
    seconds = timed(["xppaut", "run.ode", "-silent"], folder).seconds
    rows = np.loadtxt(folder / "output.dat")[:ENTROPY_SAMPLES]
    if not rows[-1, 2:].any():
        # Every count has fallen to zero, and such a run has no entropy in Percept Lab either.
        return Lap(seconds, seconds, math.nan)
    power = abs(np.fft.fft(rows[:, 2])[: ENTROPY_SAMPLES // 2]) ** 2
    shares = power[power > 0] / power.sum()
    return Lap(seconds, seconds, -(shares * np.log2(shares)).sum() / math.log2(ENTROPY_SAMPLES // 2))


def xppaut_fifty(seed, folder):
    laps = [xppaut_lap(folder, 50 * seed + run, run % 5 / 4, 4_095_000) for run in range(50)]
    seconds = sum(lap.compute for lap in laps)
    return Lap(seconds, seconds, float(np.nanmean([lap.answer for lap in laps])))


def kanizsa(size, folder):
    """Writes three black discs with mouths that face the middle, on white."""
    y, x = np.mgrid[:size, :size] - (size - 1) / 2
    side, radius = (12, 5) if size == 28 else (size * 28 / 64, size * 11 / 64)
    black = np.zeros((size, size), bool)
    for angle in np.radians([-90, 30, 150]):
        dx, dy = x - side / 3**0.5 * np.cos(angle), y - side / 3**0.5 * np.sin(angle)
        distance = np.hypot(dx, dy)
        mouth = -(dx * np.cos(angle) + dy * np.sin(angle)) > distance * np.cos(np.pi / 6)
        black |= (distance <= radius) & ~mouth
    file = folder / f"kanizsa-{size}.txt"
    file.write_text("".join("".join(row) + "\n" for row in np.where(black, "#", "o")))
    return file


def oscillators(size):
    """Runs with noise scatter too widely to compare, so the answers come from further runs without any."""

    def ours(seed, folder):
        grid = ["--input", kanizsa(size, folder)]
        lap = our_lap("share_1", "oscillators.modes", seed, *grid)
        quiet = lab("oscillators.modes", *grid, noise=0, start_spread=0, settling=0, samples=100)
        return replace(lap, answer=quiet.json()["summary"]["share_1"])

    def theirs(seed, folder):
        run = partial(python_lap, "share_1", "oscillators_numpy.py", kanizsa(size, folder), seed)
        return replace(run(), answer=run(0, 0, 0, 100).answer)

    return Race(f"Oscillators and eigenmodes, {size} x {size}", "numpy", 7, ours, theirs, lambda _: SINGLE_PRECISION)


def assignment(objects, common, trials, target):
    return Race(
        f"Assignment, N = {objects}, C = {common}, {trials:,} trials",
        "scipy",
        target,
        lambda seed, _: our_lap(
            "rate", "assignment.matching", seed, objects=objects, common=common, dx=100, dy=100, trials=trials
        ),
        lambda seed, _: python_lap("rate", "assignment_scipy.py", objects, common, 100, trials, seed),
        lambda rate: math.sqrt(2 * rate * (1 - rate) / trials),
    )


def our_network(seed, folder):
    values = {"variant": "integration-hidden", "size": "paper", "epochs": 2, "trials": 200}
    lap = our_lap("rate", "assignment.network", seed, "--out", folder, "--no-figures", **values)
    with open(folder / "losses.csv", newline="") as losses:
        lap.answer = min(float(row["validation"]) for row in csv.DictReader(losses) if row["validation"])
    return lap


RACES = {
    "gillespie": Race(
        "Gillespie, one run of 1e7 events",
        "XPPAUT",
        45,
        lambda seed, _: our_lap("entropy", "spacetime.stochastic", seed, omega=1, events=10_000_000),
        lambda seed, folder: xppaut_lap(folder, seed, 1, 10_000_000),
        lambda entropy: ENTROPY_SD * 2**0.5,
    ),
    "entropy": Race(
        "Gillespie, the 50 runs of Fig. 3",
        "XPPAUT",
        75,
        lambda seed, _: our_lap("entropy", "spacetime.entropy", seed),
        xppaut_fifty,
        lambda entropy: ENTROPY_SD * (2 / 50) ** 0.5,
        most_rounds=1,
    ),
    "oscillators-28": oscillators(28),
    "oscillators-64": oscillators(64),
    "assignment-2": assignment(2, 1, 10_000_000, 50),
    "assignment-5": assignment(5, 2, 4_000_000, 8),
    "assignment-10": assignment(10, 2, 2_000_000, 8),
    "network": Race(
        "The paper's network, two epochs",
        "PyTorch",
        1,
        our_network,
        # The peer's time leaves out drawing the examples, and ours includes it.
        lambda seed, _: python_lap("loss", "network_torch.py", "--seed", seed, timing="training_seconds"),
        lambda loss: 0.01 * loss,
        most_rounds=2,
    ),
}


def missing(peer):
    """How to install a peer that is not there, or None."""
    if peer == "XPPAUT":
        return None if shutil.which("xppaut") else "sudo apt install xppaut"
    module = "torch" if peer == "PyTorch" else "scipy"
    return None if importlib.util.find_spec(module) else f"sudo apt install python3-{module} libopenblas0-pthread"


def result(race, rounds, folder):
    if install := missing(race.peer):
        return [race.work, race.peer, f"{race.target}x", f"no peer: {install}", "", "", "", "", ""]
    laps = [
        (race.ours(seed, folder), race.theirs(seed, folder)) for seed in range(1, min(rounds, race.most_rounds) + 1)
    ]
    ours, theirs = (statistics.mean(pair[side].answer for pair in laps) for side in (0, 1))
    if not abs(ours - theirs) <= 4 * race.error(theirs) / math.sqrt(len(laps)):
        raise Failure(f"{race.work}: Percept Lab gives {ours} and {race.peer} {theirs}, over 4 standard errors apart.")
    median = partial(medians, laps)
    warm, first, whole = (median(lambda us, _: getattr(us, name)) for name in ("warm", "compute", "whole"))
    return [
        race.work,
        race.peer,
        f"{race.target}x",
        f"{median(lambda us, them: them.compute / us.warm):.1f}x",
        f"{median(lambda us, them: them.compute / us.compute):.1f}x",
        f"{median(lambda us, them: them.whole / us.whole):.1f}x",
        f"{warm:.2f}, {first:.2f} ({whole:.2f})",
        f"{median(lambda _, them: them.compute):.2f} ({median(lambda _, them: them.whole):.2f})",
        f"{ours:.4f}, {theirs:.4f}",
    ]


def medians(laps, measure):
    return statistics.median(measure(*pair) for pair in laps)


def report(names, rounds, folder):
    header = ["Work", "Peer", "Target", "Warm", "First run", "Whole process", "Our seconds", "Its seconds", "Answers"]
    table(header, (result(RACES[name], rounds, folder) for name in names))
