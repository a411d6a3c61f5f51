"""A station under `ryry up --offline` in a temporary folder, for the benchmarks. Linux only, for the memory figures."""

import http.client
import json
import os
import random
import re
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PORTS = 20


def wait_for(condition: Callable[[], object], seconds: float = 600, step: float = 0.05) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"still waiting after {seconds} s")
        time.sleep(step)


def free_ports() -> int:
    for first in random.sample(range(10_000, 30_000, PORTS), 100):
        try:
            for port in range(first, first + PORTS):
                socket.create_server(("127.0.0.1", port)).close()
            return first
        except OSError:
            continue
    raise OSError("no free ports")


def megabytes(pid: int, field: str = "VmRSS") -> float:
    """Resident memory, or with VmHWM its peak."""
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.split(field + ":")[1].split()[0]) / 1024


def shared_out(pid: int) -> dict[str, float]:
    """The proportional set size in MB, which shares out a page among all that map it: Pss, Pss_Anon and Pss_File."""
    rows = re.findall(r"(?m)^(Pss\w*): +(\d+) kB", Path(f"/proc/{pid}/smaps_rollup").read_text())
    return {name: int(size) / 1024 for name, size in rows}


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / 100


class Client:
    """One kept-alive connection to a service."""

    def __init__(self, url: str, token: str = "") -> None:
        self.connection = http.client.HTTPConnection(url.removeprefix("http://"), timeout=60)
        self.headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def text(self, path: str, body: object = None) -> str:
        content = None if body is None else json.dumps(body).encode()
        self.connection.request("GET" if body is None else "POST", path, content, self.headers)
        reply = self.connection.getresponse()
        text = reply.read().decode()
        if reply.status >= 400:
            raise OSError(f"{path}: {reply.status} {text}")
        return text

    def json(self, path: str, body: object = None) -> Any:
        return json.loads(self.text(path, body))

    def metric(self, name: str) -> float:
        return sum(map(float, re.findall(rf"(?m)^{name}(?:{{.*}})? (\S+)$", self.text("/q/metrics"))))


class Station:
    """With no yaml it is the bundled station. Leaving the `with` block stops it and removes its data."""

    def __init__(self, yaml: str | None = None, *options: str, root: Path = ROOT) -> None:
        self.command = [str(root / "ryry"), "up", "--offline", "--data", "data", *options]
        self.scratch = tempfile.TemporaryDirectory(prefix="ryry-benchmark-")
        self.folder = Path(self.scratch.name)
        self.port = free_ports()
        self.launcher: subprocess.Popen[bytes] | None = None
        if yaml is not None:
            (self.folder / "station.yaml").write_text(yaml)

    def __enter__(self) -> "Station":
        return self

    def __exit__(self, *failure: object) -> None:
        self.stop()
        self.scratch.cleanup()

    def start(self, **environment: Path) -> float:
        """Returns the seconds until endpoints.json is there."""
        began = time.monotonic()
        log = self.folder / "up.log"
        with log.open("w") as output:
            command = [*self.command, "--port", str(self.port)]
            launcher = subprocess.Popen(command, cwd=self.folder, env={**os.environ, **environment}, stdout=output, stderr=output)
        self.launcher = launcher
        endpoints = self.folder / "data" / "endpoints.json"
        wait_for(lambda: endpoints.exists() or launcher.poll() is not None, 1200)
        if launcher.poll() is not None:
            raise SystemExit(log.read_text())
        self.endpoints = json.loads(endpoints.read_text())
        self.token = Path(self.endpoints["tokenFile"]).read_text().strip()
        return time.monotonic() - began

    def stop(self) -> None:
        if self.launcher:
            self.launcher.send_signal(signal.SIGTERM)
            self.launcher.wait()

    def client(self, service: str) -> Client:
        return Client(self.endpoints["services"][service]["url"], self.token)

    def pids(self) -> dict[str, int]:
        assert self.launcher
        parts = self.endpoints["services"] | {name: self.endpoints[name] for name in ("kafka", "s3") if name in self.endpoints}
        return {name: part["pid"] for name, part in parts.items()} | {"launcher": self.launcher.pid}

    def megabytes(self) -> float:
        return sum(shared_out(pid)["Pss"] for pid in self.pids().values())
