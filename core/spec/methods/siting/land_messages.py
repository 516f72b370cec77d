"""The wording of the problems of land and terrain."""

from ...message import Messages

# fmt: off
MESSAGES = Messages(
    errors={
        "land_not_polygons": "The layer of {element} must hold polygons only, and it has: {found}. "
            "Choose another layer, or buffer its lines and points.",
        "land_not_points": "The layer of {element} must hold points only, and it has: {found}. "
            "Choose a layer of points, or a table with the columns x and y, or lon and lat.",
        "land_unplaced": "The network has no coordinates, so {element} cannot be laid over it. "
            "Give the junctions coordinates, or remove the setting.",
        "slope_needs_terrain": "{element} needs a terrain model to read slopes from. Choose one "
            "(land.dem), or remove the limit.",
        "price_field_unknown": "The setting {element} is '{value}', which is not a field of the "
            "parcels. Name one of: {found}.",
        "price_field_unclear": "It is not clear which field of {element} holds the price. Name one "
            "of these in land.price_field: {found}.",
        "price_raster_picture": "The raster of land prices {element} is a picture, with colours in "
            "place of prices. Choose a raster of one band.",
        "own_undrawn": "{count:,} {count:feature|features} of {element} {count:has|have} no "
            "place that can be read: {found}. Give {count:it|each} its coordinates, or remove it.",
        "own_off_map": "The points of {element} do not fit the network's coordinate system. Assign "
            "the layer its own.",
        "own_level_unknown": "Layer {layer}, feature {element} has no ground level. Give it one in "
            "a field named elevation, or choose a terrain model that covers it (land.dem).",
    },
    warnings={
        "land_none": "Segment {element} gets no new tank, as every site is ruled out by {found}. "
            "Open some land to it, or raise land.reach_m with a terrain model.",
        "land_setting_idle": "The setting {element} is ignored, as {other} is not given.",
        "land_crs_assumed": "{name} ({element}) or the network has no coordinate system, so they "
            "were taken to share one. If they do not, set network.crs or give the file its own.",
        "land_unit_assumed": "The network has no coordinate system that fits it. To judge by its "
            "pipes, one unit of its map is {unit_m:.4g} m, and connecting mains were measured so. "
            "Set {element} to be sure.",
        "land_elsewhere": "No polygon of {element} is near the network. Check that it is the right "
            "layer, and that both have the right coordinate system.",
        "land_empty": "The layer of {element} has no features.",
        "land_undrawn": "{count:,} {count:feature|features} of {element} {count:has|have} no "
            "geometry to speak of, and {count:was|were} passed over: {found}.",
        "land_mended": "{count:,} {count:polygon|polygons} of {element} {count:is|are} not "
            "valid, and all that {count:its outline encloses|their outlines enclose} was used: "
            "{found}.",
        "price_field_guessed": "The field {field} of {element} was taken as the price of a square "
            "metre. Check this guess. land.price_field confirms or corrects it.",
        "parcels_unpriced": "{count:,} {count:parcel|parcels} of {element} {count:has|have} no "
            "price, and {count:is|are} priced like land in no parcel: {found}.",
        "parcels_overlap": "Parcels of {element} with different prices overlap, such as {found}. "
            "The highest price was used.",
        "price_raster_negative": "The raster of land prices {element} has values below zero. They "
            "were taken as no data, so land.price_per_m2 holds there.",
        "price_raster_misses": "The raster of land prices {element} has no data at any junction. "
            "Check that it covers the network, and that both have the right coordinate system.",
        "terrain_unused": "{element} is named like a terrain model but cannot be read as one, so "
            "no place away from the junctions was tried. Choose one in land.dem.",
        "terrain_partial": "The terrain model {element} has no data at {count:,} of {total:,} "
            "junctions ({found}). They are still tried as sites, but other places are tried only "
            "where it has data.",
        "slope_unchecked": "{element} does not hold at the {count:,} {count:junction|junctions} "
            "where the terrain model has no data. Check the ground there before you choose one.",
        "terrain_disagrees": "The terrain model {element} differs from the junctions' elevations "
            "by {difference_m:+,.1f} m on the median, so towers away from the junctions are out by "
            "as much. Check its datum, and its unit (build.height_unit).",
        "cells_too_many": "{element} is too fine for a network of this size, so places were tried "
            "{cell_m:.0f} m apart. Lower land.reach_m for a finer surface.",
        "own_far": "Layer {layer}, feature {element} is {distance_m:,.0f} m from the nearest "
            "junction. Check its coordinates, and the layer's coordinate system.",
        "own_renamed": "Layer {layer}: the id '{element}' is already that of a node or another "
            "site, so this one is now {name}.",
        "own_untried": "Layer {layer}, feature {element} was not tried. No junction in reach can "
            "serve it, and no tank was tried at the nearest one. Raise land.reach_m, or check "
            "segments.exclude and tank.sites.",
    },
    notes={
        "cells_coarser": "Places on the terrain were tried {cell_m:.0f} m apart, to keep the run "
            "short. Set {element} for a finer surface.",

        # Why a tank cannot stand somewhere
        "site_excluded": "It is on land where no tank may stand (land.excluded).",
        "site_not_allowed": "It is outside the land where a tank may stand (land.allowed).",
        "site_steep": "The ground slopes by {value:.1%}. The limit is {limit:.1%}.",
        "site_unplaced": "It has no coordinates, so whether a tank may stand there is not known.",
    },
)
# fmt: on
