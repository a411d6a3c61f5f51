"""Runs a station on pseudo-terminals under line_tap, and judges its keying by the tap's timestamps alone."""

import argparse
import contextlib
import os
import selectors
import signal
import socket
import subprocess
import sys
import termios
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from station import ROOT, Station, wait_for

BIT = 1 / 45.45
LINE = "RYRYRYRY THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG RYRYRYRY"
LETTERS = "_E\nA SIU\rDRJNFCKTZLWHYPQOBG_MXV_"
CLIENTS = 200
JITTER_TARGET_MS = 1.0
UNKEY_TARGET_MS = 1000.0
LEAD, TAIL = 0.5, 0.3

Span = tuple[float, float]


class Service:
    """A station's software keyer, its UART, and a UART that identifies in Morse."""

    def __init__(self, root: Path) -> None:
        self.ptys = {name: os.openpty()[1] for name in ("soft", "uart", "morse")}
        self.station = Station(
            "station: {callsign: N0CALL}\n"
            "transmitters:\n"
            f"  - {{id: soft, keyer: software, port: {os.ttyname(self.ptys['soft'])}}}\n"
            f"  - {{id: uart, keyer: uart, port: {os.ttyname(self.ptys['uart'])}}}\n"
            f"  - {{id: morse, port: {os.ttyname(self.ptys['morse'])}, identify: {{by: rts, at-end: true}}}}\n",
            root=root,
        )
        self.folder = self.station.folder

    def start(self) -> None:
        tap = self.folder / "line_tap.so"
        subprocess.run(["gcc", "-O2", "-shared", "-fPIC", "-o", tap, ROOT / "system-tests/src/test/c/line_tap.c"], check=True)
        self.station.start(LD_PRELOAD=tap, LINE_TAP=self.folder / "lines.log", LINE_TAP_DATA=self.folder / "data.log")

    def terminate(self) -> None:
        os.kill(self.station.pids()["transmitter"], signal.SIGTERM)

    def call(self, route: str, body: dict[str, Any] | None = None) -> Any:
        return self.station.client("transmitter").json(f"/api/transmitters/{route}", body)

    def wait_for_silence(self) -> None:
        """Looks only at the log's size. On a small virtual machine, reading it again and again makes the keyer late."""
        size = 0
        while size != (size := (self.folder / "lines.log").stat().st_size):
            time.sleep(2)

    def send(self, name: str, lines: int) -> float:
        """Queues the text, and returns its air time once the transmitter is keyed."""
        item = self.call(f"{name}/bulletins", {"body": "\n".join([LINE] * lines), "preformatted": True})
        wait_for(lambda: self.is_keyed(name))
        return float(item["seconds"])

    def rows(self, name: str, log: str) -> list[list[str]]:
        pty = "pty=" + Path(os.ttyname(self.ptys[name])).name
        return [fields for fields in map(str.split, (self.folder / log).read_text().splitlines()) if pty in fields]

    def spans(self, name: str, line: str) -> list[Span]:
        found: list[Span] = []
        for fields in self.rows(name, "lines.log"):
            is_up = bool(found) and found[-1][1] == float("inf")
            if f"{line}=1" in fields and not is_up:
                found.append((float(fields[0]), float("inf")))
            elif f"{line}=0" in fields and is_up:
                found[-1] = (found[-1][0], float(fields[0]))
        return found

    def is_keyed(self, name: str) -> bool:
        return any(end == float("inf") for _, end in self.spans(name, "dtr"))


def receive(spaces: list[Span]) -> tuple[str, list[float]]:
    """The text, and for each edge within a character its distance in ms from where the start edge puts it."""
    text, errors, busy_until = "", [], 0.0
    for start, _ in spaces:
        if start >= busy_until:
            busy_until = start + 6.5 * BIT
            own = [span for span in spaces if start <= span[0] < busy_until]
            marks = [not any(a <= start + (i + 1.5) * BIT < b for a, b in own) for i in range(5)]
            text += LETTERS[sum(1 << i for i, mark in enumerate(marks) if mark)]
            bits = [(edge - start) / BIT for span in own for edge in span if edge > start]
            errors += [abs(bit - round(bit)) * BIT * 1000 for bit in bits]
    return text, sorted(errors)


@contextlib.contextmanager
def audience(port: int) -> Iterator[dict[socket.socket, bytes]]:
    """Readers, and one client that never reads and asks for replies until the server's buffers for it are full."""
    stalled = socket.socket()
    stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
    stalled.connect(("127.0.0.1", port))
    stalled.sendall(b"\xff\xfb\x18" * 30_000)
    heard = {socket.create_connection(("127.0.0.1", port)): b"" for _ in range(CLIENTS - 1)}
    done = threading.Event()

    def read() -> None:
        with selectors.DefaultSelector() as selector:
            for client in heard:
                selector.register(client, selectors.EVENT_READ, client)
            while not done.is_set():
                for key, _ in selector.select(0.2):
                    heard[key.data] += key.data.recv(65536)

    reader = threading.Thread(target=read)
    reader.start()
    try:
        yield heard
    finally:
        done.set()
        reader.join()
        for client in [stalled, *heard]:
            client.close()


def verdict(met: bool) -> str:
    return "ok" if met else "MISSED"


def jitter(service: Service, label: str, lines: int) -> bool:
    since = time.monotonic()
    time.sleep(service.send("soft", lines))
    service.wait_for_silence()
    wait_for(lambda: not service.is_keyed("soft"))
    text, errors = receive([span for span in service.spans("soft", "break") if span[0] > since])
    whole = text.count(LINE) == lines
    p50, p99 = errors[len(errors) // 2], errors[len(errors) * 99 // 100]
    met = whole and p99 < JITTER_TARGET_MS
    print(
        f"jitter, {label}: median {p50:.3f} ms, 99th percentile {p99:.3f} ms, worst {errors[-1]:.3f} ms, "
        f"of {len(errors)} edges; {text.count(LINE)} of {lines} lines read back: {verdict(met)}"
    )
    return met


def at_least(label: str, seconds: float, least: float) -> bool:
    print(f"{label}: {seconds * 1000:.1f} ms, at least {least * 1000:.1f}: {verdict(seconds >= least)}")
    return seconds >= least


def margins(service: Service) -> list[bool]:
    """PTT must cover the whole signal. The software keyer's is the last that jitter() sent."""
    time.sleep(service.send("morse", 1))
    wait_for(lambda: not service.is_keyed("morse"))
    [(keyed, unkeyed)] = service.spans("morse", "dtr")
    writes = [float(fields[0]) for fields in service.rows("morse", "data.log")]
    morse = service.spans("morse", "rts")
    last_stop_bit = service.spans("soft", "dtr")[-1][1] - service.spans("soft", "break")[-1][1]
    return [
        at_least("PTT before the first byte", writes[0] - keyed, LEAD),
        at_least(f"{len(writes)} bytes before the Morse", morse[0][0] - writes[0], len(writes) * 7.5 * BIT),
        at_least("PTT after the Morse", unkeyed - morse[-1][1], TAIL),
        at_least("PTT after the software keyer's last edge", last_stop_bit, 1.5 * BIT),
    ]


def unkeying(service: Service, names: list[str], label: str, cause: Callable[[], Any]) -> bool:
    """Judges the last of these transmitters to unkey."""
    for name in names:
        service.send(name, 4)
    time.sleep(1.5)
    since = time.monotonic()
    cause()
    time.sleep(UNKEY_TARGET_MS / 1000 + 0.2)
    ends = [end for name in names for start, end in service.spans(name, "dtr") if start < since < end]
    millis = (max(ends) - since) * 1000 if len(ends) == len(names) else float("nan")
    print(f"unkeyed after {label}: {millis:.1f} ms: {verdict(millis < UNKEY_TARGET_MS)}")
    return millis < UNKEY_TARGET_MS


def measure(service: Service, lines: int) -> bool:
    wait_for(lambda: service.call("soft")["portUp"])
    results = [jitter(service, "no clients", lines)]
    with audience(int(service.call("soft")["telnet"].rpartition(":")[2])) as heard:
        wait_for(lambda: service.call("soft")["telnetClients"] == CLIENTS)
        results.append(jitter(service, f"{CLIENTS} telnet clients, one stalled", lines))
    served = sum(text.count(LINE.encode()) == 2 * lines for text in heard.values())
    print(f"clients that got every line: {served} of {len(heard)}: {verdict(served == len(heard))}")
    results.append(served == len(heard))
    results += margins(service)
    results.append(unkeying(service, ["soft"], "an emergency stop", lambda: service.call("soft/stop", {})))
    service.call("soft/release", {})
    results.append(unkeying(service, ["uart"], "a stall", lambda: termios.tcflow(service.ptys["uart"], termios.TCOOFF)))
    results.append(unkeying(service, ["soft", "morse"], "SIGTERM", service.terminate))
    return all(results)


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/transmitter", description=__doc__)
    parser.add_argument("--lines", type=int, default=3, choices=range(1, 41), metavar="1..40", help="lines of 11 s in each run")
    parser.add_argument("--build", type=Path, default=ROOT, metavar="FOLDER", help="another checkout to measure")
    options = parser.parse_args()
    service = Service(options.build.resolve())
    with service.station:
        service.start()
        return 0 if measure(service, options.lines) else 1


if __name__ == "__main__":
    sys.exit(main())
