import math
import pickle
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import shapely

import greensect

CORNERS = [(0, 0), (6, 0), (0, 3)]
TRIANGLE = "POLYGON((0 0, 6 0, 0 3, 0 0))"
BOW_TIE = "POLYGON((0 0, 6 4, 6 0, 0 4, 0 0))"


class Foreign:
    __geo_interface__ = {"type": "Polygon", "coordinates": np.array([[*CORNERS, (0, 0)]])}


FORMS = [
    TRIANGLE,
    "triangle(b=6,h=3,apex=0)",
    np.str_(TRIANGLE),
    shapely.Polygon(CORNERS),
    shapely.Polygon(CORNERS).wkb,
    shapely.Polygon(CORNERS).wkb_hex,
    shapely.Polygon(CORNERS).__geo_interface__,
    Foreign(),
    CORNERS,
    tuple(np.array(CORNERS)),
    *(np.array(CORNERS, it) for it in ("f8", "f4", "f2", "u1", "i8", ">f8", ">i2", "O")),
    np.array(CORNERS, np.longdouble),
    np.asfortranarray(np.array(CORNERS, float)),
    np.array(CORNERS, float)[::-1],
    np.array([[0, 9, 0], [6, 9, 0], [0, 9, 3]], float)[:, ::2],
    np.frombuffer(b"\0" + np.array(CORNERS, float).tobytes(), offset=1).reshape(3, 2),
    pd.DataFrame(CORNERS),
]


@pytest.mark.parametrize("section", FORMS)
def test_every_form_of_a_section_gives_the_closed_form(section):
    found = greensect.properties(section)
    assert (found["area"], found["cx"], found["ixx"], found["ixy"]) == (9, 2, 4.5, -4.5)


def test_a_batch_takes_them_all_in_any_container():
    for sections in (FORMS, tuple(FORMS), iter(FORMS), dict(enumerate(FORMS))):
        assert greensect.batch(sections)["ixy"].tolist() == [-4.5] * len(FORMS)
    for sections in (
        np.array([TRIANGLE] * 2),
        np.array([CORNERS] * 2),
        shapely.from_wkt([TRIANGLE] * 2),
        pd.Series([TRIANGLE] * 2, dtype="string"),
        [CORNERS, CORNERS],
        f"{TRIANGLE}\n{TRIANGLE}",
        {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": FORMS[6]}] * 2},
    ):
        assert greensect.batch(sections)["area"].tolist() == [9, 9]


def test_files_and_folders(desk):
    (desk / "all").mkdir()
    for name in ("s10", "s2 (1)"):
        (desk / f"all/{name}.wkt").write_text(TRIANGLE)
    assert greensect.batch("all")["id"].tolist() == ["s2 (1)", "s10"]
    assert greensect.properties(Path("all/s10.wkt"))["area"] == 9
    found = greensect.batch(["all/s10.wkt", "gone.wkt", Path("all/s2 (1).wkt")])
    assert [it is None for it in found["error"]] == [True, False, True]
    with pytest.raises(greensect.GreensectError, match="2 rows"):
        greensect.properties("all")
    with pytest.raises(greensect.GreensectError, match=r"gone\.wkt"):
        greensect.batch("gone.wkt")


BAD = [
    BOW_TIE,
    "",
    "-",
    "no polygon",
    "gone.wkt",
    "POLYGON((0 0, 1",
    f"{TRIANGLE}\n{TRIANGLE}",
    "rect(b=-1,h=2)",
    "\udcff",
    None,
    math.nan,
    pd.NA,
    7,
    object(),
    b"\1\3",
    np.zeros((3, 3)),
    np.array(CORNERS, complex),
    np.array([(0, 0), (6, math.nan), (0, 3)]),
    np.ma.masked_equal([*CORNERS, (-1, 2)], -1),
    [(0, 0), (1,), (0, 3)],
    shapely.Point(1, 2),
    {"type": "Polygon", "coordinates": 3},
]


@pytest.mark.parametrize("bad", BAD, ids=range(len(BAD)))
def test_a_bad_record_keeps_its_row_and_alone_it_raises(bad):
    found = greensect.batch([TRIANGLE, bad, TRIANGLE])
    np.testing.assert_array_equal(found["area"], [9, math.nan, 9])
    assert [it is None for it in found["error"]] == [True, False, True]
    assert greensect.batch([bad])["error"][0]
    with pytest.raises(greensect.GreensectError, match="help: "):
        greensect.properties(bad)


def test_ids_and_kept_columns():
    assert greensect.batch([TRIANGLE, f"B;{TRIANGLE}"])["id"].tolist() == ["inline:1", "B"]
    assert greensect.batch(pd.Series([TRIANGLE] * 2, [7, 3]))["id"].tolist() == ["7", "3"]
    frame = pd.DataFrame({"name": ["a", "b"], "lot": ["x\ty", "z"]})
    frame["geometry"] = shapely.from_wkt([TRIANGLE] * 2)
    found = greensect.batch(frame, keep="lot", columns=["id", "area", "lot"])
    assert pd.DataFrame(found).values.tolist() == [["a", 9, "x\ty"], ["b", 9, "z"]]


def test_a_column_keeps_its_type_without_any_value():
    for sections in ([], [BOW_TIE], [TRIANGLE]):
        frame = greensect.batch(sections, with_=["fit", "outline"], quiet=True)
        assert [frame[it].dtype.kind for it in ("area", "fit_b", "fit_shape", "error")] == [*"ffOO"]
        assert len(pd.DataFrame(frame)) == len(sections)
    assert (frame["holes"].dtype, frame["fit_flipped"].dtype) == (np.int64, np.bool_)


def test_results_pickle_and_show_themselves():
    one, many = greensect.properties(f"<b>;{TRIANGLE}"), greensect.batch([TRIANGLE] * 40)
    for found in (one, many):
        again = pickle.loads(pickle.dumps(found))
        np.testing.assert_equal(again, found)
        assert (type(again), again.units["ixx"]) == (type(found), "mm⁴")
        assert (repr(again), again._repr_html_()) == (repr(found), found._repr_html_())
    page = one._repr_html_()
    assert "<svg" in page and "<table" in page and "&lt;b&gt;" in page and "<b>" not in page
    assert "40 rows" in repr(many) and "40 rows" in many._repr_html_()
    one["area"], many["area"][0] = 123456, 123456
    assert "123456" in repr(one) and one._repr_html_() is None and many._repr_html_() is None


def test_warnings_point_at_the_call_and_do_not_flood():
    with pytest.warns(greensect.GreensectWarning) as caught:
        found = greensect.batch(["POLYGON((0 0, 6 0, 0 3))"] * 100)
    assert (len(caught), caught[0].filename) == (11, __file__)
    assert "90 more" in str(caught[-1].message) and all(found["warning"])
    assert greensect.properties(BOW_TIE, repair=True, quiet=True)["area"] == 12


def test_a_layer_in_degrees_is_warned_of_unless_quiet():
    class Layer(list):
        crs = SimpleNamespace(is_geographic=True)

    with pytest.warns(greensect.GreensectWarning, match="in degrees"):
        greensect.batch(Layer([TRIANGLE]))
    assert greensect.batch(Layer([TRIANGLE]), quiet=True)["area"].tolist() == [9]
