"""Shows how far a long call has come."""
import shutil
import sys


class ProgressLine:
    """One line that is replaced; in a log, a line now and then."""

    def __init__(self) -> None:
        is_terminal = sys.stderr is not None and sys.stderr.isatty()
        is_notebook = "ipykernel" in sys.modules
        self.style = "live" if is_terminal or is_notebook else "log"
        self._shown = 0

    def show(self, text: str | None) -> None:
        if text is None:
            return
        if self.style == "log":
            print(text, file=sys.stderr, flush=True)
            return
        text = text[:shutil.get_terminal_size().columns - 1]
        self._write("\r" + text.ljust(self._shown))
        self._shown = len(text)

    def tell(self, text: str) -> None:
        """Show a line that stays."""
        self.clear()
        self._write(text + "\n")

    def clear(self) -> None:
        if self._shown > 0:
            self._write("\r" + " " * self._shown + "\r")
        self._shown = 0

    @staticmethod
    def _write(text: str) -> None:
        print(text, end="", file=sys.stderr, flush=True)
