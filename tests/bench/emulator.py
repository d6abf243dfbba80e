"""An ESP32-C3 in Espressif's QEMU, waiting in its ROM loader on a loopback port."""
import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from measuring import BenchError

LOOPBACK = "127.0.0.1"
START_SECONDS = 20
NUDGE_SECONDS = 0.005
INTERRUPT_ENABLES, INTERRUPT_PRIORITIES, INTERRUPT_THRESHOLD = 0x600C2104, 0x600C2114, 0x600C2194
UART_STATUS, UART_RECEIVED_COUNT = 0x6000001C, 0x3FF


def free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as server:
        return int(server.getsockname()[1])


def connect(port: int) -> socket.socket:
    deadline = time.monotonic() + START_SECONDS
    while time.monotonic() < deadline:
        try:
            return socket.create_connection((LOOPBACK, port))
        except ConnectionRefusedError:
            time.sleep(0.05)
    raise BenchError("QEMU did not start.")


def redeliver_interrupts(qtest: socket.socket, stop: threading.Event) -> None:
    """QEMU 8.2 can leave the UART's interrupt raised but undelivered, and then the stub is deaf to any client.

    Switching the interrupts off and on makes QEMU look at them again.
    """
    with qtest, qtest.makefile("r") as replies:
        def ask(request: str) -> str:
            qtest.sendall(f"{request}\n".encode())
            return replies.readline().split()[-1]

        def read(address: int) -> int:
            return int(ask(f"readl {address}"), 16)

        def is_outside_handler(enabled: int) -> bool:
            priorities = [read(INTERRUPT_PRIORITIES + 4 * line) for line in range(1, 32) if enabled >> line & 1]
            return bool(priorities) and min(priorities) >= read(INTERRUPT_THRESHOLD)

        unread_before = 0
        while not stop.wait(NUDGE_SECONDS):
            unread = read(UART_STATUS) & UART_RECEIVED_COUNT
            if unread and unread == unread_before and is_outside_handler(enabled := read(INTERRUPT_ENABLES)):
                ask(f"writel {INTERRUPT_ENABLES} 0\nwritel {INTERRUPT_ENABLES} {enabled}")
                replies.readline()
                unread = 0
            unread_before = unread


@contextmanager
def plain_chip(qemu: Path, flash: Path) -> Iterator[tuple[int, int]]:
    """Yields the UART's port and the test port. QEMU changes the flash file in place."""
    port, qtest_port = free_port(), free_port()
    command = [str(qemu / "qemu-system-riscv32"), "-machine", "esp32c3", "-accel", "tcg", "-display", "none",
               "-monitor", "none", "-nic", "none", "-drive", f"if=mtd,format=raw,file={flash.name}",
               "-global", "driver=esp32c3.gpio,property=strap_mode,value=0x02",
               "-global", "driver=timer.esp32c3.timg,property=wdt_disable,value=true",
               "-qtest", f"tcp:{LOOPBACK}:{qtest_port},server=on,wait=off,nodelay=on", "-qtest-log", "none",
               "-serial", f"tcp:{LOOPBACK}:{port},server=on,wait=off,nodelay=on"]
    with subprocess.Popen(command, cwd=flash.parent, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        try:
            connect(port).close()
            yield port, qtest_port
        finally:
            process.terminate()


@contextmanager
def running_chip(qemu: Path, flash: Path) -> Iterator[int]:
    """Yields the port of a chip whose lost interrupts are delivered again."""
    stop = threading.Event()
    with plain_chip(qemu, flash) as (port, qtest_port):
        nudger = threading.Thread(target=redeliver_interrupts, args=(connect(qtest_port), stop), daemon=True)
        nudger.start()
        try:
            yield port
        finally:
            stop.set()
            nudger.join(START_SECONDS)
