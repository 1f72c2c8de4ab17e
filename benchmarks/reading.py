"""Time and memory to read made-up lists of 5,000 to 50,000 rows: `python -m benchmarks.reading`.

Each file is read three times, each in a new process after the imports, and the quickest counts.
Growth is the cost of a row against its cost at 5,000 rows, so 1.0 is linear.
"""

import csv
import multiprocessing
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from datetime import datetime, timedelta
from pathlib import Path

import psutil
import xlsxwriter

from bapdesk.files.reading.read import read_scenario

SIZES = (5_000, 12_500, 25_000, 50_000)
TARGET_SECONDS = 2
HEADER = (
    *("Navio", "Viagem", "Serviço", "Agência", "Deadline", "Previsão Chegada"),
    *("Previsão Atracação", "Previsão Saída", "Berço", "LOA", "Calado", "IMO"),
)


def port_list(count: int) -> Iterator[list[object]]:
    """As a port would publish it, so that columns, dates and service times must be worked out."""
    for call in range(count):
        arrival = datetime(2026, 1, 12) + timedelta(minutes=37 * call)
        berthing = arrival + timedelta(minutes=call % 300)
        departure = berthing + timedelta(minutes=400 + call % 1700)
        times = (arrival - timedelta(days=1), arrival, berthing, departure)
        sizes = (140 + call % 2200 / 10, 8 + call % 70 / 10)
        names = (f"MADE-UP {call}", f"{call % 900}N", f"LOOP {call % 9}", f"AGENT {call % 20}")
        yield [*names, *times, 1 + call % 20, *sizes, 9_000_000 + call]


def write_csv(path: Path, count: int) -> None:
    def typed(value: object) -> object:
        if isinstance(value, datetime):
            return f"{value:%d/%m/%Y %H:%M}"
        return f"{value:.2f}".replace(".", ",") if isinstance(value, float) else value

    with path.open("w", encoding="utf-8", newline="") as file:
        rows = ([typed(value) for value in row] for row in port_list(count))
        csv.writer(file, delimiter=";").writerows([HEADER, *rows])


def write_xlsx(path: Path, count: int) -> None:
    with xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yyyy hh:mm"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *port_list(count)]):
            sheet.write_row(number, 0, row)


def timed_read(path: Path) -> tuple[int, float]:
    started = time.process_time()
    reading = read_scenario(path)
    return len(reading.scenario.vessels), time.process_time() - started


def process_id() -> int:
    return psutil.Process().pid


def measure(path: Path, count: int) -> tuple[float, float]:
    """CPU seconds, and the megabytes by which the process grew at its peak."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        child = psutil.Process(pool.submit(process_id).result())
        before = peak = child.memory_info().rss
        job = pool.submit(timed_read, path)
        while not wait([job], timeout=0.005).done:
            peak = max(peak, child.memory_info().rss)
        read, seconds = job.result()
    if read != count:
        raise SystemExit(f"{path.name}: read {read} of {count} rows")
    return seconds, (peak - before) / 2**20


def main() -> None:
    writers: dict[str, Callable[[Path, int], None]] = {"xlsx": write_xlsx, "csv": write_csv}
    print("| Format | Rows | CPU s | Peak MB | Time growth | Memory growth | Target |")
    print("|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for kind, write in writers.items():
            first = None
            for count in SIZES:
                path = Path(folder, f"{count}.{kind}")
                write(path, count)
                seconds, megabytes = min(measure(path, count) for _ in range(3))
                met = "met" if seconds <= TARGET_SECONDS else "missed"
                target = "" if first else f"{TARGET_SECONDS} s: {met}"
                first = first or (seconds / count, megabytes / count)
                print(
                    f"| {kind} | {count:,} | {seconds:.2f} | {megabytes:.0f} "
                    f"| {seconds / count / first[0]:.2f} | {megabytes / count / first[1]:.2f} "
                    f"| {target} |"
                )


if __name__ == "__main__":
    main()
