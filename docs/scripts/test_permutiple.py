"""The client gives each question its own answer, whatever happened to the one before."""

import os
import signal
import unittest

from permutiple import Permutiple

LONG = ("count", "-b", 22, "-n", 13, "--pandigital", "--engine", "backtrack")


class Interrupts(unittest.TestCase):
    def assert_answers(self, tool):
        counts = [tool.ask("count", "-n", 2, "--length", length)["count"] for length in (6, 7)]
        self.assertEqual(["12", "288"], counts)

    def test_an_interrupt_inside_ask(self):
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        with Permutiple() as tool:
            signal.alarm(1)
            self.assertRaises(KeyboardInterrupt, tool.ask, *LONG)
            self.assert_answers(tool)

    def test_an_interrupt_of_the_whole_group(self):
        with Permutiple() as tool:
            self.assertNotEqual(os.getpgid(0), os.getpgid(tool.process.pid))

    def test_a_tool_that_has_died(self):
        with Permutiple() as tool:
            tool.process.kill()
            tool.process.wait()
            self.assert_answers(tool)


if __name__ == "__main__":
    unittest.main()
