"""A small town on a map, and the layers and rasters of its land."""

import numpy as np
import pyogrio
import rasterio
import shapely
from drawing import X, Y, at
from pyproj import Transformer
from towns import DAILY, Town

UTM = "EPSG:32633"
STREET = {"J0": (0, 0), "J1": (300, 0), "J2": (600, 0)}
HILLTOP = (600, 400)


def street(crs=UTM, **options):
    """Three junctions in a row, on level ground at 50 m."""
    move = Transformer.from_crs(UTM, crs, always_xy=True)
    junctions = {n: [50, 30, "day", *move.transform(*at(xy)[0])] for n, xy in STREET.items()}
    pipes = {"P1": ["J0", "J1", 300, 300], "P2": ["J1", "J2", 300, 250]}
    return Town(junctions, pipes, {"day": list(DAILY)}, 45.0, (216, 40), **options)


def hill(x, y):
    """It rises 24 m from the plain, and its foot is clear of the street."""
    return 50 + 24 * np.exp(-((x - HILLTOP[0]) ** 2 + (y - HILLTOP[1]) ** 2) / 150**2)


def write_raster(path, values, crs=UTM, cell=20, unit=None, bands=1):
    """`values` takes metres east and north of J0, and gives NaN for no data.

    In UTM, J0 is at the centre of a cell.
    """
    move = Transformer.from_crs(UTM, crs or UTM, always_xy=True)
    margin = (1000 // cell + 0.5) * cell
    (west, north), (east, south) = (
        move.transform(*xy) for xy in at((-margin, margin), (600 + margin, -margin))
    )
    width, height = round((600 + 2 * margin) / cell), round(2 * margin / cell)
    dx, dy = (east - west) / width, (south - north) / height
    columns, rows = np.meshgrid(np.arange(width) + 0.5, np.arange(height) + 0.5)
    x, y = move.transform(west + columns * dx, north + rows * dy, direction="INVERSE")
    grid = rasterio.Affine(dx, 0, west, 0, dy, north)
    with rasterio.open(
        path, "w", "GTiff", width, height, bands, crs, grid, "float32", -9999
    ) as tif:
        tif.write(np.nan_to_num(values(x - X, y - Y) + 0 * x, nan=-9999), 1)
        tif.units = [unit] * bands
    return str(path)


def box(west, south, east, north):
    return shapely.box(X + west, Y + south, X + east, Y + north)


def round_junction(name):
    x, y = STREET[name]
    return box(x - 50, y - 50, x + 50, y + 50)


def write_layer(path, table, layer=None):
    pyogrio.write_dataframe(table, path, layer=layer)
    return f"{path}|layername={layer}" if layer else str(path)
