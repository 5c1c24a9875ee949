"""Stacks of 1024 x 1024 slices on one thread, reading included."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import cv2
import numpy as np
import tifffile
from numpy.typing import NDArray
from skimage.measure import label, regionprops

from .bench import Bench, fastest, report

SIDE = 1024
SLICES = 200
THRESHOLD = 120

Image = NDArray[np.uint8]


def bone(index: int, rng: np.random.Generator) -> Image:
    """A synthetic hollow shaft with soft edges and noise."""
    y, x = np.mgrid[:SIDE, :SIDE] - SIDE / 2
    radius = np.hypot(x / 1.3, y) * (1 + 0.05 * np.sin(3 * np.arctan2(y, x) + index / 20))
    cover = np.clip(np.minimum(330 - radius, radius - 190) + 0.5, 0, 1)
    image: Image = (40 + 160 * cover + rng.normal(0, 4, cover.shape)).astype(np.uint8)
    return image


def sieve(holes_in_a_row: int) -> Image:
    cell = np.full((10, 10), 200, np.uint8)
    cell[3:7, 3:7] = 40
    return np.pad(np.tile(cell, (holes_in_a_row, holes_in_a_row)), 2, constant_values=40)


def scikit_image(image: Image) -> float:
    regions = regionprops(label(image >= THRESHOLD))
    return float(
        sum(area for area, *_ in [(it.area, it.centroid, it.inertia_tensor) for it in regions])
    )


def opencv(image: Image) -> float:
    mask = cv2.threshold(image, THRESHOLD - 1, 1, cv2.THRESH_BINARY)[1]
    return float(cv2.moments(mask)["m00"])


def each_page(measure: Callable[[Image], float], path: Path) -> list[float]:
    with tifffile.TiffFile(path) as stack:
        return [measure(page.asarray()) for page in stack.pages]


def main(bench: Bench) -> None:
    cv2.setNumThreads(1)
    path, rng = bench.folder / "stack.tif", np.random.default_rng(1)
    tifffile.imwrite(path, np.stack([bone(index, rng) for index in range(SLICES)]))
    ours = bench.props(path, "--pixel-size=1", threads=1) / SLICES
    report("greensect, a slice", ours)
    for peer in (scikit_image, opencv):
        seconds, areas = fastest(partial(each_page, peer, path))
        np.testing.assert_allclose(bench.column("area"), areas, rtol=1e-3)
        report(peer.__name__, seconds / SLICES, greensect=ours)
    for in_a_row in (32, 100, 316):
        tifffile.imwrite(path, np.stack([sieve(in_a_row)] * 10))
        seconds = bench.props(path, "--pixel-size=1", threads=1) / 10
        report(f"greensect, each 1000 of {in_a_row**2} holes", 1000 * seconds / in_a_row**2)
