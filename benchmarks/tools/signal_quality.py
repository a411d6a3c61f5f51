"""The figures of benchmarks/signal that do not depend on load. usage: signal_quality.py judges|baud|spectrum|noise"""
import subprocess
import sys
import tempfile
from pathlib import Path

import signal_meter
from senders import minimodem, minimodem_arguments, ryry, sample_text, verdict

BAUDS = (45.45, 50, 56.9, 74.2, 75, 110)
SHIFTS = (170, 425, 450, 850)
BELL103 = ["-M", "1270", "-S", "1070", "300"]
V21 = ["-M", "980", "-S", "1180", "300"]


def output(*command: object) -> str:
    """What a program prints, with each run of white space as one space."""
    printed = subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout
    return squeezed(printed.decode("latin-1"))


def squeezed(text: str) -> str:
    return " ".join(text.split())


def heard(wav: Path, arguments: list[str]) -> str:
    return output("minimodem", "--rx", "-q", "-f", wav, *arguments)


def judges(folder: Path) -> bool:
    text, wav = sample_text(200), folder / "ours.wav"
    cases: list[tuple[list[object], list[str]]] = [
        *((["--baud", b, "--shift", s], minimodem_arguments(b, space=2125 + s)) for b in BAUDS for s in SHIFTS),
        *((["--stop", stop], minimodem_arguments(stop=stop)) for stop in (1, 1.42, 2)),
        (["--reverse"], minimodem_arguments(mark=2295, space=2125)),
        (["--rate", 48000, "--bits", 16], minimodem_arguments()),
        (["--mode", "ascii"], ["-M", "2125", "-S", "2295", "--stopbits", "2", "110"]),
        (["--mode", "tdd"], ["tdd"]),
        (["--mode", "bell103"], BELL103),
        (["--mode", "v21"], V21),
    ]
    results = [(options, heard(ryry(text, wav, *options), theirs) == squeezed(text)) for options, theirs in cases]
    morse = "CQ DE N0CALL: THE QUICK BROWN FOX JUMPS OVER 1234567890 LAZY DOGS (A/B), WHO'S NEXT? X-Y = Z."
    # multimon-ng cannot follow 40 wpm, even from a perfectly keyed tone.
    for wpm in (5, 12, 20, 35):
        options: list[object] = ["--mode", "cw", "--wpm", wpm, "--farnsworth", "off"]
        timing = ["-y", "-d", 1200 // wpm, "-g", 1200 // wpm]
        read = output("multimon-ng", "-q", "-a", "MORSE_CW", *timing, "-t", "wav", ryry(morse, wav, *options))
        results.append((options, read == morse))
    digits = "123A456B789C*0#D1100"
    read = output("multimon-ng", "-q", "-a", "DTMF", "-t", "wav", ryry(digits, wav, "--mode", "dtmf"))
    results.append((["--mode", "dtmf"], read.replace("DTMF:", "").replace(" ", "") == digits))
    wrong = [options for options, right in results if not right]
    for options in wrong:
        print("misread:", *options)
    print(f"{len(results) - len(wrong)} of {len(results)} signals read without an error")
    return verdict(not wrong, "minimodem and multimon-ng read every mode, baud and shift")


def baud(folder: Path) -> bool:
    text, worst = sample_text(600), 0.0
    cases: list[tuple[str, float, list[str]]] = [("rtty", b, minimodem_arguments(b)) for b in BAUDS]
    print(f"{'Baud error, ppm':<18}{'ryry':>8}{'minimodem':>12}")
    for mode, nominal, theirs in [*cases, ("bell103", 300, BELL103), ("v21", 300, V21)]:
        ours = ryry(text, folder / "ours.wav", "--mode", mode, "--baud", nominal, "--bits", 16)
        our_error, their_error = (
            signal_meter.measure(str(wav), nominal)["baud_error_ppm"]
            for wav in (ours, minimodem(text, folder / "theirs.wav", theirs))
        )
        worst = max(worst, abs(our_error))
        print(f"{f'{mode} {nominal}':<18}{abs(our_error):>8.1f}{abs(their_error):>12.1f}")
    return verdict(worst < 10, "under 10 ppm at every speed")


def spectrum(folder: Path) -> bool:
    text = sample_text(1000)
    signals = {
        "ryry, 16 bits": ryry(text, folder / "16.wav", "--bits", 16),
        "ryry, 8 bits": ryry(text, folder / "8.wav"),
        "ryry, 16 bits, shaping 0": ryry(text, folder / "hard.wav", "--bits", 16, "--shaping", 0),
        "ryry, 16 bits, shaping 0.5": ryry(text, folder / "soft.wav", "--bits", 16, "--shaping", 0.5),
        "minimodem, 16 bits": minimodem(text, folder / "theirs.wav", minimodem_arguments()),
    }
    figures = {name: signal_meter.measure(str(wav)) for name, wav in signals.items()}
    print(f"{'45.45 baud, 170 Hz':<28}{'beyond 500 Hz':>14}{'99 % of power':>15}")
    for name, figure in figures.items():
        print(f"{name:<28}{figure['power_beyond_500_hz_db']:>11.1f} dB{figure['bandwidth_99_hz']:>12.0f} Hz")
    return verdict(figures["ryry, 16 bits"]["power_beyond_500_hz_db"] <= -65, "at most -65 dB beyond 500 Hz")


def noise(folder: Path) -> bool:
    """Shaping takes a little energy from each bit; this shows what that costs a receiver."""
    text, seeds, noisy = sample_text(3000), range(12), folder / "noisy.wav"
    # The meter reads five minutes of a file at most, so the text goes in two halves.
    lines = text.splitlines(keepends=True)
    halves = ["".join(lines[: len(lines) // 2]), "".join(lines[len(lines) // 2 :])]
    errors = {"ryry": 0.0, "minimodem": 0.0}
    for half in halves:
        signals = {
            "ryry": ryry(half, folder / "ours.wav", "--bits", 16),
            "minimodem": minimodem(half, folder / "theirs.wav", minimodem_arguments()),
        }
        for name, wav in signals.items():
            for seed in seeds:
                signal_meter.add_noise(str(wav), str(noisy), -6, seed)
                read = heard(noisy, minimodem_arguments())
                errors[name] += signal_meter.error_rate(squeezed(half), read) / len(seeds) / len(halves)
    print(f"minimodem's character errors at -6 dB, over {len(text) * len(seeds):,} characters")
    for name, rate in errors.items():
        print(f"  on the signal of {name:<10}{rate:>7.2%}")
    ratio = errors["ryry"] / errors["minimodem"]
    return verdict(ratio <= 1.3, f"at most 1.3 times as many on ours ({ratio:.2f})")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (judges, baud, spectrum, noise)}
    if len(sys.argv) != 2 or sys.argv[1] not in parts:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if parts[sys.argv[1]](Path(scratch)) else 1)
