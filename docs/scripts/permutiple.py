"""A client for `permutiple batch`. It needs only the standard library."""

import json
import os
import subprocess
import weakref


class Permutiple:
    """The tool, kept running, which answers any number of commands."""

    def __init__(self, command=None):
        self.command = command or os.environ.get("PERMUTIPLE", "permutiple")
        self._start()

    def _start(self):
        # In a session of its own, the tool does not get an interrupt that is meant for Python.
        self.process = subprocess.Popen([self.command, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8", start_new_session=True)
        self._end = weakref.finalize(self, _end, self.process)
        self._owed = False

    def ask(self, *words):
        """The JSON answer to one command. An answer that is not whole raises an error, so it cannot pass for a "none"."""
        question = json.dumps([str(word) for word in words])
        if self._owed or self.process.poll() is not None:
            self._end()
            self._start()
        self._owed = True
        try:
            print(question, file=self.process.stdin, flush=True)
            line = self.process.stdout.readline()
            self._owed = not line
        finally:
            # A reply that nobody has read would be taken for the next one.
            if self._owed:
                self._end()
        if not line:
            raise RuntimeError("permutiple has ended")
        answer = json.loads(line)
        if answer["exit"] > 1 or answer.get("status") == "incomplete":
            raise RuntimeError(answer.get("message") or answer.get("cause") or line)
        return answer

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self._end()


def _end(process):
    """Ends the tool. A command that is still at work is asked to stop, so that it saves its checkpoint."""
    process.terminate()
    process.communicate()


def value(digits, base):
    """The number that some digits spell, leading digit first."""
    number = 0
    for digit in digits:
        number = number * base + digit
    return number
