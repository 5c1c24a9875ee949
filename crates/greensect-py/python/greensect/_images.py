"""Arrays of pixels as sources."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import GreensectError, message
from ._native import Source


def as_array(image: Any) -> Any:
    """What has a shape stays as it is, since it may lie on a disk."""
    is_array = hasattr(image, "shape") and isinstance(getattr(image, "dtype", None), np.dtype)
    try:
        return image if is_array else np.asarray(image)
    except ValueError as error:
        raise GreensectError(message("the slices or rows differ in size", "pad them")) from error


def layout(image: Any) -> tuple[bool, bool]:
    """Whether it has an axis of slices, and one of colours."""
    shape = tuple(image.shape)
    has_colours = len(shape) > 2 and shape[-1] <= 4
    if image.dtype.kind not in "biuf" or len(shape) - has_colours not in (2, 3):
        cause = f"an array of {image.dtype} with the shape {shape} is no image"
        remedy = "give real numbers as [slices,] rows, columns[, colours]; batch reads files"
        raise GreensectError(message(cause, remedy))
    if has_colours and shape[-1] % 2 == 0 and not (image.dtype.kind == "f" or _is_plain(image)):
        cause = f"an opacity of {image.dtype} has no known range"
        raise GreensectError(message(cause, "give uint8, uint16, or floats from 0 to 1"))
    return len(shape) - has_colours == 3, has_colours


def source(image: Any) -> Source:
    has_slices, has_colours = layout(image)
    is_mask, is_plain = image.dtype.kind == "b", _is_plain(image)
    dtype = np.uint8 if is_mask else image.dtype.newbyteorder("=") if is_plain else np.float64

    def page(index: int) -> NDArray[Any]:
        pixels = np.asanyarray(image[index] if has_slices else image)
        if np.ma.is_masked(pixels):
            raise ValueError("it has masked pixels; fill them with the background's level")
        return np.array(pixels != 0 if is_mask else pixels, dtype, order="C").reshape(-1)

    return Source.stack((1,) * (not has_slices) + image.shape + (1,) * (not has_colours), page)


def _is_plain(image: Any) -> bool:
    return bool(image.dtype.kind == "u" and image.dtype.itemsize <= 2)
