import math

import numpy as np
import pytest

import greensect

# An L with its foot at the bottom, pointing right.
MASK = np.zeros((12, 10), bool)
MASK[2:10, 1:3] = MASK[8:10, 3:7] = True


@pytest.mark.parametrize(
    "image",
    [
        MASK,
        MASK.tolist(),
        np.asfortranarray(MASK),
        MASK[::-1].copy()[::-1],
        *((MASK * 100).astype(it) for it in ("u1", "u2", ">u2", "i1", "i8", "f2", "f4", "f8")),
        MASK * 2000 - 1000,
        np.where(MASK, 0, 255).astype(np.uint8),
        np.dstack([MASK * np.uint8(200)] * 3),
    ],
)
def test_an_image_in_any_type_stands_upright(image):
    found = greensect.scan(image, pixel_size="2mm", trace="pixels")
    assert (found["area"], found["cx"], found["cy"]) == pytest.approx((96, 6, 10), rel=1e-14)


def test_true_is_material_even_along_the_border():
    assert greensect.scan(~MASK, pixel_size=1, trace="pixels", quiet=True)["area"] == 96


def test_a_level_at_the_threshold_is_light():
    found = greensect.scan(MASK * 0.7, pixel_size=1, trace="pixels", threshold=0.7)
    assert found["area"] == 24


def test_a_stack_on_the_disk(desk):
    y, x = np.mgrid[-40:41, -40:41]
    np.save("cone.npy", [np.clip(r + 0.5 - np.hypot(x, y), 0, 1) for r in (20, 25, 30)])
    stack = np.load("cone.npy", mmap_mode="r")
    found = greensect.scan(stack, pixel_size="100um", slice_spacing=2)
    assert found["area"] == pytest.approx([math.pi * r * r for r in (2, 2.5, 3)], rel=2e-3)
    assert (found["slice"].tolist(), found["position"].tolist()) == ([1, 2, 3], [0, 2, 4])
    assert greensect.scan(stack, pixel_size="100um", at_slice=2)["area"] == found["area"][1]


def test_without_a_size_lengths_are_in_pixels():
    with pytest.warns(greensect.GreensectWarning, match="px"):
        found = greensect.scan(MASK)
    assert (found["unit"], found.units["area"]) == ("px", "px²")


@pytest.mark.parametrize(
    "image",
    [
        "scan.tif",
        np.ones(9),
        np.ones((0, 9)),
        np.ones((6,) * 4),
        MASK * 1j,
        [[1, 2], [3]],
        np.ma.masked_equal(MASK * 1.0, 0),
        np.broadcast_to(np.uint8(1), (10**5, 10**5)),
    ],
    ids=range(8),
)
def test_what_is_no_image_is_refused(image):
    with pytest.raises(greensect.GreensectError, match="help: "):
        greensect.scan(image, pixel_size=1)
