"""A sheet as a PNG. Qt's writer filters each row, which for flat colours is slower and no smaller."""

from __future__ import annotations

import struct
import zlib

import numpy as np
from qgis.PyQt.QtGui import QImage

_LEVEL = 3  # of zlib: the last of its fast ones


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png_of(picture: QImage) -> bytes:
    """Return the file of an opaque picture, with its resolution."""
    rgb, width, height = (
        picture.convertToFormat(QImage.Format.Format_RGB888),
        picture.width(),
        picture.height(),
    )
    pixels = np.frombuffer(rgb.constBits().asarray(rgb.sizeInBytes()), np.uint8).reshape(height, -1)
    rows = np.pad(pixels[:, : 3 * width], ((0, 0), (1, 0)))  # each begins with its filter, 0
    return b"".join(
        [
            b"\x89PNG\r\n\x1a\n",
            _chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)),
            _chunk(b"pHYs", struct.pack(">IIB", picture.dotsPerMeterX(), picture.dotsPerMeterY(), 1)),
            _chunk(b"IDAT", zlib.compress(rows.data, _LEVEL)),
            _chunk(b"IEND", b""),
        ]
    )
