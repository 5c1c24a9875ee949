"""A frame has no comments and no blank lines, and its labels are never data."""

import math

import numpy as np
import pandas as pd
import pytest
import shapely

import greensect

BAR = "rect(b=4,h=3)"
CORNERS = np.array([(10, 10), (14, 10), (14, 13), (10, 13)])
BOXES = [shapely.box(0, 0, b, 1) for b in (1, 2, 3)]
STRENGTHS = [310, 342, 365, 388, 420]
DEFLECTION = np.linspace(0, 0.2, 101)
FORCE = 48 * 200e3 * 9 / 40**3 * DEFLECTION


def test_labels_that_are_numbers():
    assert greensect.properties(pd.DataFrame(CORNERS, columns=[1, 2]))["area"] == 12
    numbered = pd.DataFrame(np.c_[range(1, 5), CORNERS])
    assert greensect.properties(numbered, x_column=1, y_column=2)["ixx"] == 9
    assert greensect.weibull(pd.DataFrame({400: STRENGTHS}))["n"] == 5


@pytest.mark.parametrize("notes", [["#ff0000", "# redo", "a\rb"], ["#1", "-----", '"'], [None] * 3])
def test_every_row_counts(notes):
    found = greensect.batch(pd.DataFrame({"note": notes, "geometry": BOXES}), keep="note")
    assert (found["area"].tolist(), found["note"].tolist()) == ([1, 2, 3], notes)
    tests = pd.DataFrame({"id": notes, "force": [2, 4, 6]})
    assert greensect.bend(BAR, span=36, specimens=tests)["stress"].tolist() == [3, 6, 9]


def test_a_missing_value_keeps_its_row_or_is_told():
    found = greensect.batch(pd.DataFrame({"geometry": [BOXES[0], None, BOXES[2]]}))
    np.testing.assert_array_equal(found["area"], [1, math.nan, 3])
    assert len(greensect.bend(BAR, span=36, specimens={"force": [1, math.nan, 3]})["id"]) == 3
    with pytest.raises(greensect.GreensectError):
        greensect.properties(pd.DataFrame({"x": [0, 4, None, 0], "y": [0, 0, None, 3]}))
    for odd in (math.nan, "broke"):
        with pytest.warns(greensect.GreensectWarning):
            assert greensect.weibull([odd, *STRENGTHS])["n"] == 5
    for sections in ([BAR, "junk"], ["junk"]):
        with pytest.warns(greensect.GreensectWarning, match="junk"):
            greensect.batch(sections, columns="area")
    with pytest.raises(greensect.GreensectError):
        greensect.properties("rect(b=0,h=1)", columns="area")
    assert len(greensect.batch(pd.DataFrame({"wkt": []}))["area"]) == 0


def test_names_and_units_hold_wherever_they_stand():
    points = pd.DataFrame(CORNERS[:, ::-1], columns=["y [cm]", "x [cm]"])
    assert greensect.batch({"a": points})["ixx"].tolist() == [9e4]
    assert greensect.batch(pd.Series(BOXES, name="wkt [cm]"))["area"].tolist() == [100, 200, 300]
    assert greensect.weibull(pd.Series(STRENGTHS, name="strength (GPa)"))["sigma_0"] > 3e5
    curve = pd.DataFrame({"t": range(101), "Extension [um]": 1e3 * DEFLECTION, "F_kN": FORCE / 1e3})
    stacked = curve.set_axis(pd.MultiIndex.from_arrays([[*"tdf"], ["(s)", "(um)", "(kN)"]]), axis=1)
    for options in (
        dict(deflection=curve["Extension [um]"], force=curve["F_kN"]),
        dict(curve=curve.set_index("t"), deflection_column=1, force_column=2),
        dict(curve=curve.set_index("F_kN")),
        dict(curve=curve.to_dict("records")),
        dict(curve=stacked),
        dict(curve=zip(DEFLECTION, FORCE, strict=True)),
    ):
        assert greensect.bend(BAR, span=40, **options)["modulus"] == pytest.approx(200e3, rel=1e-12)


def test_ids():
    frame = pd.DataFrame({"geometry": BOXES}, pd.Index([*"abc"], name="sample"))
    assert greensect.batch(frame)["id"].tolist() == [*"abc"]
    assert greensect.bend(specimens=frame, span=8, force=1, quiet=True)["id"].tolist() == [*"abc"]
    frame["id"] = [1.125, 2, 3]
    assert greensect.batch(frame.set_index("id", drop=False))["id"].tolist() == ["1.125", "2", "3"]
    assert greensect.batch({"id": ["a"], "wkt": [BAR]})["id"].tolist() == ["a"]


def test_points_in_other_containers():
    for points in (shapely.Polygon(CORNERS).exterior.coords, zip(*CORNERS.T, strict=True)):
        assert greensect.properties(points)["ixx"] == 9
    at = pd.DataFrame([[1, 3], [2, 0]])
    assert greensect.stress(BAR, mx=6, at=at)["sigma"].tolist() == [1, -1]


def test_readings_of_several_specimens_are_not_taken_for_something_else():
    with pytest.raises(greensect.GreensectError, match="specimens="):
        greensect.bend([BAR] * 101, span=40, deflection=DEFLECTION, force=FORCE)
    with pytest.raises(greensect.GreensectError, match="specimens="):
        greensect.bend(pd.DataFrame({"section": [BAR], "force": [100]}), span=40, force=1)
