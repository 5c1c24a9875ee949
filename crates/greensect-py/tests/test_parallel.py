import math
import os
import re
import subprocess
import sys

import numpy as np
import pytest

import greensect

# Hours of work, which only a thread that runs meanwhile can end.
INTERRUPTED = """
import os, signal, threading, greensect
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    greensect.batch(["cross(b=4,h=4,t=1)"] * 300_000, with_="torsion", torsion_tolerance=1e-9)
except KeyboardInterrupt:
    while os.path.isdir("/proc/self/task") and len(os.listdir("/proc/self/task")) > 1:
        threading.Event().wait(0.05)
    print(greensect.properties("rect(b=4,h=3)")["area"])
"""


def python(*words):
    alone = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run([sys.executable, *words], capture_output=True, timeout=300, env=alone)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


@pytest.mark.skipif(os.name == "nt", reason="sends a signal")
def test_other_threads_run_and_ctrl_c_ends_the_workers():
    assert python("-c", INTERRUPTED) == "12.0\n"


def test_rows_keep_their_order_on_any_number_of_threads():
    sizes = np.arange(1, 3000)
    one, many = (greensect.batch([f"circle(d={d})" for d in sizes], threads=it) for it in (1, 5))
    np.testing.assert_equal(one, many)
    assert one["area"] == pytest.approx(math.pi / 4 * sizes**2, rel=1e-14)


def test_the_manual_with_its_recipe_for_dask(desk, manual):
    *examples, recipe = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    checks = """
    assert results["ixx"][1:].tolist() == [b * 27 / 12 for b in range(1, 100)]
    assert results["error"].notna().tolist() == [True] + [False] * 99
    print("all well")
"""
    (desk / "examples.py").write_text("".join(examples), encoding="utf-8")
    (desk / "recipe.py").write_text("import greensect\nimport pandas as pd\n" + recipe + checks)
    assert "cm⁴" in python("-X", "utf8", "examples.py")
    assert python("recipe.py") == "all well\n"
