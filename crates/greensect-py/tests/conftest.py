import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def desk(tmp_path, monkeypatch):
    """Every test runs outside the checkout, beside a copy of the fixtures."""
    shutil.copytree(ROOT / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def binary():
    """Runs the binary, and gives its rows and its standard error."""
    program = os.environ.get("GREENSECT_BINARY", ROOT / "target/debug/greensect")

    def run(*words):
        done = subprocess.run([program, *words, "--format=json"], capture_output=True, text=True)
        return json.loads(done.stdout or "[]"), done.stderr

    return run


@pytest.fixture
def manual():
    return (ROOT / "docs/python.md").read_text(encoding="utf-8")
