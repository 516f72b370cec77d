"""Small layers, drawn in metres from one corner."""

import geopandas as gpd
import pyogrio
import pytest
from shapely import LineString, Point

import standpipe

X, Y = 500_000, 5_000_000  # on the central meridian of UTM zone 33, where the scale is 0.9996


def at(*xy):
    return [(X + x, Y + y, *z) for x, y, *z in xy]


def frame(shapes, **fields):
    return gpd.GeoDataFrame(fields, range(len(shapes)), geometry=shapes, crs=32633)


def points(*xy, **fields):
    return frame(list(map(Point, at(*xy))), **fields)


def lines(*paths, **fields):
    return frame([LineString(at(*path)) for path in paths], **fields)


def save(layers, folder):
    for name, table in layers.items():
        pyogrio.write_dataframe(table, folder / "network.gpkg", layer=name)
    return folder / "network.gpkg"


def said(result, code):
    return [found for found in result.summary["problems"] if found["code"] == code]


def refusal(network, **settings):
    """The errors, by code."""
    with pytest.raises(standpipe.InputError) as refused:
        standpipe.convert(network, settings=settings)
    return {p.code: p.message for p in refused.value.problems if p.severity == "error"}


def by_id(result, layer, field):
    return result.layers[layer].set_index("id")[field].to_dict()


def by_place(result, field):
    """Of the junctions, to the nearest metre."""
    junctions = result.layers["junctions"]
    places = ((round(point.x - X), round(point.y - Y)) for point in junctions.geometry)
    return dict(zip(places, junctions[field], strict=True))
