"""Runs CPython's tests of tkinter, natively or in Pyodide, and gives each one's outcome."""
import importlib.util
import json
import os
import sys
import unittest
import warnings


def load_installed_support(folder):
    """The tests and their helpers come from the installed Python, whose own modules stay hidden."""
    spec = importlib.util.spec_from_file_location("test", f"{folder}/test/__init__.py")
    sys.modules["test"] = importlib.util.module_from_spec(spec)
    import tkinter

    tkinter.__path__.append(f"{folder}/tkinter")
    from test import support

    # It would look for an X server.
    support.requires = lambda *args: None
    support.verbose = False


def modules_in(folder):
    for package in "test_tkinter", "test_ttk":
        for name in sorted(os.listdir(f"{folder}/tkinter/test/{package}")):
            if name.startswith("test_") and name.endswith(".py"):
                yield f"tkinter.test.{package}.{name[:-3]}"
    yield from ("test.test_ttk_textonly", "test.test_tcl", "test.test_turtle")


class Outcomes(unittest.TestResult):
    def __init__(self):
        super().__init__()
        self.passed = []

    def addSuccess(self, test):
        self.passed.append(test.id())


def run(folder, wanted):
    warnings.simplefilter("ignore")
    load_installed_support(folder)
    report = {}
    for name in modules_in(folder):
        if wanted and not any(word in name for word in wanted):
            continue
        outcomes = Outcomes()
        unittest.defaultTestLoader.loadTestsFromName(name).run(outcomes)
        problems = outcomes.failures + outcomes.errors + outcomes.skipped
        report[name] = {
            "passed": outcomes.passed,
            "problems": {getattr(test, "test_case", test).id(): text for test, text in problems},
        }
    return json.dumps(report)


if __name__ == "__main__":
    with open(sys.argv[1], "w") as file:
        file.write(run(sys.argv[2], sys.argv[3:]))
