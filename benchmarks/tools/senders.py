"""The two senders that the signal benchmarks compare, and the sample text that they send."""
import random
import subprocess
import textwrap
import wave
from pathlib import Path

RYRY = str(Path(__file__).resolve().parents[2] / "ryry")
WORDS = (
    "the of and to in a for on said that with from by at after over would could new more than their "
    "government minister officials council report Tuesday harbour weather winter railway market prices "
    "northern city people ships, today, agreed. voted. year. 2031 14 650 $45 3.5"
).split()
TYPOGRAPHY = ["city’s", "“final”", "—", "5%", "€3", "Zürich"]


def sample_text(characters: int, seed: int = 1, typeset: bool = True) -> str:
    """Made-up news: in capitals and short lines if typeset, else paragraphs as a news service writes them."""
    chance = random.Random(seed)
    words = WORDS if typeset else WORDS * 4 + TYPOGRAPHY
    text = "\n\n".join(" ".join(chance.choices(words, k=60)) for _ in range(characters // 250 + 1))[:characters]
    return textwrap.fill(" ".join(text.upper().split()), 64) + "\n" if typeset else text + "\n"


def ryry(text: str, wav: Path, *options: object) -> Path:
    subprocess.run([RYRY, "render", "-", "-o", wav, *map(str, options)], input=text.encode(), check=True)
    return wav


def minimodem_arguments(baud: float = 45.45, mark: float = 2125, space: float = 2295, stop: float = 1.5) -> list[str]:
    return ["-M", str(mark), "-S", str(space), "-5", "--stopbits", str(stop), str(baud)]


def minimodem(text: str, wav: Path, arguments: list[str]) -> Path:
    subprocess.run(["minimodem", "--tx", "-R", "8000", "-f", wav, *arguments], input=text.encode(), check=True)
    return wav


def seconds(wav: Path) -> float:
    with wave.open(str(wav)) as file:
        return file.getnframes() / file.getframerate()


def verdict(met: bool, target: str) -> bool:
    print(f"{'met' if met else 'MISSED'}: {target}")
    return met
