"""Times ten hours of 8 kHz, 16-bit RTTY to a RAM disk, as whole processes. RAM_DISK names the disk (/dev/shm).

numpy stays out of this script, because a child's peak memory is never reported below that of its parent.
"""
import os
import statistics
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from senders import RYRY, minimodem_arguments, sample_text, seconds, verdict

TEN_HOURS = 36_000
RUNS = 9


@dataclass
class Sender:
    """A command that reads text on standard input and writes the WAV file."""

    name: str
    command: list[str]
    takes_typeset_text: bool
    text: Path
    wav: Path
    wall: list[float] = field(default_factory=list)
    cpu: list[float] = field(default_factory=list)
    peak_megabytes: float = 0
    hours: float = 0

    def fit_text(self) -> None:
        """The two send different shifts and line ends, so each gets the length of text that fills ten hours."""
        characters = 200_000
        for _ in range(2):
            self.text.write_text(sample_text(characters, typeset=self.takes_typeset_text), encoding="utf-8")
            self.run()
            characters = round(characters * TEN_HOURS / 3600 / self.hours)
        self.wall.clear()
        self.cpu.clear()

    def run(self) -> None:
        read_text = [(os.POSIX_SPAWN_OPEN, 0, str(self.text), os.O_RDONLY, 0)]
        start = time.perf_counter()
        _, status, usage = os.wait4(os.posix_spawnp(self.command[0], self.command, os.environ, file_actions=read_text), 0)
        self.wall.append(time.perf_counter() - start)
        if status != 0:
            sys.exit(f"{self.name} failed")
        self.cpu.append(usage.ru_utime + usage.ru_stime)
        self.peak_megabytes = max(self.peak_megabytes, usage.ru_maxrss * 1024 / 1e6)
        self.hours = seconds(self.wav) / 3600
        self.wav.unlink()

    def seconds_an_hour(self) -> float:
        return statistics.median(self.wall) / self.hours


def compare(folder: Path) -> bool:
    wav = folder / "out.wav"
    ours = Sender("ryry", [RYRY, "render", "-", "-o", str(wav), "--bits", "16"], False, folder / "ours.txt", wav)
    command = ["minimodem", "--tx", "-R", "8000", "-f", str(wav), *minimodem_arguments()]
    theirs = Sender("minimodem", command, True, folder / "theirs.txt", wav)
    for sender in (ours, theirs):
        sender.fit_text()
    for _ in range(RUNS):
        ours.run()
        theirs.run()
    print(f"{f'{RUNS} runs in turn':<16}{'signal':>8}{'median':>9}{'least':>9}{'most':>9}{'CPU':>9}{'memory':>9}")
    for sender in (ours, theirs):
        times = (statistics.median(sender.wall), min(sender.wall), max(sender.wall), statistics.median(sender.cpu))
        cells = "".join(f"{value:>7.2f} s" for value in times)
        print(f"{sender.name:<16}{sender.hours:>6.2f} h{cells}{sender.peak_megabytes:>6.0f} MB")
    ratio = theirs.seconds_an_hour() / ours.seconds_an_hour()
    fast = verdict(ratio >= 4, f"at least 4 times as fast as minimodem ({ratio:.1f})")
    return verdict(ours.peak_megabytes < 128, "under 128 MB") and fast


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir=os.environ.get("RAM_DISK", "/dev/shm")) as scratch:
        sys.exit(0 if compare(Path(scratch)) else 1)
