#!/usr/bin/env python3
"""Pass a WAV file through a simulated HF path: Watterson fading, a second station, white noise.

usage: hf_channel.py IN.wav OUT.wav [--path poor] [--snr 3] [--qrm OTHER.wav --qrm-db 10] [--seed 1]

The paths are those of CCIR 520-2 (ITU-R F.520): two rays of equal mean power, each with its own Rayleigh
fading and a Gaussian Doppler spectrum whose spread is two sigma. The SNR is the mean power of the input,
silence included, against the noise in 2,500 Hz. The same seed gives the same file.
"""
import argparse
from pathlib import Path

import numpy as np
from scipy.io import wavfile
from scipy.signal import hilbert, resample

# name: (delay between the rays in seconds, Doppler spread in Hz)
PATHS = {"good": (0.0005, 0.1), "moderate": (0.001, 0.5), "poor": (0.002, 1.0), "flutter": (0.0005, 10.0)}
NOISE_BANDWIDTH_HZ = 2500
OUTPUT_RMS = 0.1


def read(path: Path) -> tuple[int, np.ndarray]:
    """The first track, scaled to a mean power of 1."""
    rate, samples = wavfile.read(path)
    samples = samples.reshape(len(samples), -1)[:, 0].astype(float)
    samples -= samples.mean()
    return rate, samples / samples.std()


def ray_gain(count: int, rate: int, spread: float, rng: np.random.Generator) -> np.ndarray:
    """A complex Gaussian process with a mean power of exactly 1 over the file."""
    points = max(16, round(count / rate * spread * 32))
    hz = np.fft.fftfreq(points, count / rate / points)
    amplitude = np.exp(-((hz / spread) ** 2))  # squared, a Gaussian with sigma = spread / 2
    gain = resample(np.fft.ifft(amplitude * (rng.normal(size=points) + 1j * rng.normal(size=points))), count)
    return gain / np.sqrt(np.mean(np.abs(gain) ** 2))


def fade(samples: np.ndarray, rate: int, delay: float, spread: float, rng: np.random.Generator) -> np.ndarray:
    direct = hilbert(samples)
    late = np.concatenate([np.zeros(round(delay * rate)), direct])[: len(direct)]
    return sum(ray * ray_gain(len(ray), rate, spread, rng) for ray in (direct, late)).real / np.sqrt(2)


def noise(count: int, rate: int, snr_db: float, rng: np.random.Generator) -> np.ndarray:
    return rng.normal(scale=np.sqrt(10 ** (-snr_db / 10) * rate / 2 / NOISE_BANDWIDTH_HZ), size=count)


def transmit(
    source: Path,
    target: Path,
    path: str | None = None,
    snr_db: float | None = None,
    neighbour: Path | None = None,
    neighbour_db: float = 0,
    seed: int = 1,
) -> Path:
    """The neighbour is repeated as needed and not faded; its power is given above the source's."""
    fading_rng, noise_rng = map(np.random.default_rng, np.random.SeedSequence(seed).spawn(2))
    rate, samples = read(source)
    if path:
        samples = fade(samples, rate, *PATHS[path], fading_rng)
    if neighbour:
        other_rate, other = read(neighbour)
        if other_rate != rate:
            raise ValueError(f"{neighbour} has {other_rate} samples a second, not {rate}")
        samples += np.resize(other, len(samples)) * 10 ** (neighbour_db / 20)
    if snr_db is not None:
        samples += noise(len(samples), rate, snr_db, noise_rng)
    scale = min(OUTPUT_RMS / samples.std(), 1 / np.abs(samples).max())
    wavfile.write(target, rate, np.round(samples * scale * 32767).astype(np.int16))
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--path", choices=PATHS, help="default: no fading")
    parser.add_argument("--snr", type=float, metavar="DB", help="default: no noise")
    parser.add_argument("--qrm", type=Path, metavar="WAV", help="another station")
    parser.add_argument("--qrm-db", type=float, default=0, metavar="DB", help="its power above the input's")
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    try:
        transmit(given.input, given.output, given.path, given.snr, given.qrm, given.qrm_db, given.seed)
    except (OSError, ValueError) as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
