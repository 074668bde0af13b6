"""A client for `permutiple batch`. It needs only the standard library."""

import json
import os
import subprocess


class Permutiple:
    """One running tool, which answers any number of commands."""

    def __init__(self, command=None):
        command = command or os.environ.get("PERMUTIPLE", "permutiple")
        self.process = subprocess.Popen([command, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def ask(self, *words):
        """The JSON answer to one command. An answer that is not whole raises an error, so it cannot pass for a "none"."""
        print(json.dumps([str(word) for word in words]), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise RuntimeError("permutiple has ended")
        answer = json.loads(line)
        if answer["exit"] > 1 or answer.get("status") == "incomplete":
            raise RuntimeError(answer.get("message") or answer.get("cause") or line)
        return answer

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.process.stdin.close()
        if failure[0]:
            self.process.terminate()
        self.process.wait()


def value(digits, base):
    """The number that some digits spell, leading digit first."""
    number = 0
    for digit in digits:
        number = number * base + digit
    return number
