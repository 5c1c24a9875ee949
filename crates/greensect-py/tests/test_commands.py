import doctest
import math
import pickle
import re
import typing

import numpy as np
import pandas as pd
import pytest

import greensect
from greensect import _keywords, _options

BAR = "rect(b=4,h=3)"
SERIES = "fixtures/series/specimens.csv"


@pytest.mark.parametrize(
    ("function", "first", "options", "words"),
    [
        (
            greensect.batch,
            "fixtures/specimens.wkt",
            dict(with_=["outline", "plastic", "fit"], about=(-1, "2cm", 30), out_unit="in"),
            "props --with outline,plastic,fit --about -1,2cm,30 --out-unit in",
        ),
        (greensect.batch, "fixtures/tee.toml", dict(explain=True), "props --explain"),
        (greensect.batch, BAR, {"with": "torsion"}, "props --with torsion"),
        (greensect.bend, None, dict(specimens=SERIES), f"bend --specimens {SERIES}"),
        (greensect.beam, "fixtures/continuous.toml", {}, "beam"),
        (
            greensect.stress,
            BAR,
            dict(mx=-1e3, torque="2Nm", at=np.array([[1, 2], [3, 0.5]])),
            "stress --mx -1000 --torque 2Nm --at 1,2 --at 3,0.5",
        ),
        (greensect.stress, BAR, dict(vy=5, cut=[1]), "stress --vy 5 --cut 1"),
    ],
)
def test_the_names_and_numbers_are_the_binarys(binary, function, first, options, words):
    found = function(first, quiet=True, **options)
    cells = [[it if it == it else None for it in column.tolist()] for column in found.values()]
    rows = binary(*words.split(), *filter(None, [first]))[0]
    assert list(found) == list(rows[0])
    assert [dict(zip(found, it, strict=True)) for it in zip(*cells, strict=True)] == rows


@pytest.mark.parametrize(
    ("section", "options"),
    [
        ("POLYGON((0 0, 6 4, 6 0, 0 4, 0 0))", dict(span=40, force=1)),
        (BAR, dict(span="4kN", force=1)),
        (BAR, dict(span="long")),
        (BAR, dict(span=4, force=1, unit="in")),
        (BAR, dict(span=4, force=1, columns="stres")),
    ],
)
def test_so_are_the_messages(binary, section, options):
    with pytest.raises(ValueError, match="help: ") as caught:
        greensect.bend(section, **options)
    printed = binary("bend", section, *(f"--{name}={it}" for name, it in options.items()))[1]
    assert printed.startswith(f"error: {caught.value}\n")
    assert type(pickle.loads(pickle.dumps(caught.value))) is greensect.GreensectError


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (dict(spam=40), "did you mean span"),
        (dict(span=(40, 5)), "cannot be a list"),
        (dict(span=True), "cannot be a bool"),
        (dict(span=40, free="no"), "True or False"),
        (dict(span=math.nan, force=1), "span"),
        (dict(span=40, force=[1, 2], deflection=[1, 2, 3]), "differ in length"),
        (dict(span=40, curve=np.ones((5, 3))), "shape"),
        (dict(span="4in", unit="in", curve=np.ones((5, 2))), "could be in mm or in in"),
        (dict(specimens=3), "no table"),
    ],
)
def test_a_keyword_is_never_guessed(options, cause):
    with pytest.raises(greensect.GreensectError, match=cause):
        greensect.bend(BAR, **options)


def test_a_curve_in_any_form_gives_the_closed_form():
    deflection = np.linspace(0, 0.2, 101)
    force = 48 * 200e3 * 9 / 40**3 * deflection
    for options in (
        dict(deflection=deflection, force=force),
        dict(curve=(deflection, force)),
        dict(curve=np.c_[deflection, force]),
        dict(curve=list(zip(deflection, force, strict=True))),
        dict(curve=pd.DataFrame({"force": force, "deflection": deflection})),
        dict(curve=pd.DataFrame(np.c_[deflection, force])),
        dict(curve={"Load (kN)": force / 1e3, "travel [um]": 1e3 * deflection}),
    ):
        found = greensect.bend(BAR, span=40, **options)
        assert (found["modulus"], found["stress"]) == pytest.approx((200e3, 450), rel=1e-12)
        assert isinstance(found, greensect.Row) and found["inner_span"] is None


def test_specimens_and_strengths_in_memory():
    rows = [dict(section=BAR, group="a", force=it) for it in (1.234, 2.345, 3.456)]
    for table in (rows, pd.DataFrame(rows)):
        tests = greensect.bend(specimens=table, span=36)
        assert tests["stress"] == pytest.approx([1.851, 3.5175, 5.184], rel=1e-14)
    with pytest.warns(greensect.GreensectWarning) as caught:
        summary = greensect.bend(specimens=[*rows, dict(group="a", force=1)], span=36, summary=True)
    assert summary["n"].tolist() == [3] and "no section" in str(caught[0].message)
    # For two strengths, m·ln(ratio)/2 solves x·tanh(x) = 1.
    exact = 2 * 1.199678640257734 / math.log(2)
    for table in ([100, 200], np.array([1.125, 2.25]), pd.Series([5, 10]), {"stress": (1, 2)}):
        assert greensect.weibull(table, quiet=True)["m"] == pytest.approx(exact, rel=1e-9)
    assert greensect.weibull(tests, group_column="group", quiet=True)["group"].tolist() == ["a"]


def test_one_place_gives_scalars_and_a_list_columns():
    for at in ((2, 3), "2,3", ("2mm", "3mm")):
        assert greensect.stress(BAR, mx=6, at=at)["sigma"] == 1
    assert greensect.stress(BAR, mx=6, at=[(2, 3)])["sigma"].tolist() == [1]
    found = greensect.stress(BAR, mx=6, at=[(2, 3), (9, 9)])
    assert found["sigma"][0] == 1 and "outside" in found["error"][1]
    with pytest.raises(greensect.GreensectError, match="support"):
        greensect.beam(dict(section=BAR, length=9, modulus=1), at=[1, 2])


def test_pictures_go_to_files_and_keep_their_own_ids(desk):
    found = greensect.stress(BAR, mx=6, plot=desk / "a.png", report="a.html")
    assert (desk / "a.png").read_bytes()[1:4] == b"PNG"
    assert "stress --mx=6" in (desk / "a.html").read_text(encoding="utf-8")
    pages = [it._repr_html_() for it in (found, greensect.stress(BAR, my=6))]
    first, second = (set(re.findall(r' id="(.+?)"', it)) for it in pages)
    assert first == set(re.findall(r"url\(#(.+?)\)", pages[0])) != set() and not first & second


def test_verify_passes_and_can_fail():
    assert set(greensect.verify(tessellate=1e-2)["status"]) == {"pass", "erratum"}
    assert "fail" in set(greensect.verify(tessellate=1e-2, disturb=1e-9)["status"])


@pytest.mark.parametrize("command", ["props", "bend", "weibull", "beam", "stress", "verify"])
def test_every_flag_is_typed_and_documented(command):
    typed = typing.get_type_hints(getattr(_options, command.title()))
    assert set(typed) == set(_keywords.flags(command))
    function = getattr(greensect, command, greensect.properties)
    assert all(f" {it}: " in function.__doc__ for it in typed)


def test_the_examples_in_docstrings():
    for module in (greensect, greensect._commands):
        failed, tried = doctest.testmod(module)
        assert not failed and tried
