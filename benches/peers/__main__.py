"""usage: python -m peers RELEASE_FOLDER [PART]..."""

import importlib
import os
import sys
import tempfile
from pathlib import Path

from .bench import Bench

PARTS = ["outlines", "workloads", "torsion", "scans"]

# The peers read these as they are imported. greensect is told its threads where it matters.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", RAYON_NUM_THREADS="1")
if not set(sys.argv[2:]) <= set(PARTS):
    sys.exit(f"the parts are {', '.join(PARTS)}")
for part in sys.argv[2:] or PARTS:
    print(f"\n# {part}")
    with tempfile.TemporaryDirectory() as folder:
        importlib.import_module(f"peers.{part}").main(Bench(Path(sys.argv[1]), Path(folder)))
