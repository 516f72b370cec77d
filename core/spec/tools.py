"""How other programs store a network in layers, as their source code shows.

A field is given by its names, with / between them. A text with {names} in it is an expression.
Names match in any letter case, whole or as a shapefile cuts them.
"""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Tool:
    """Another program whose layers are recognised, and how they are read."""

    name: str
    fingerprints: tuple[str, ...]  # the pipes have all the fields of any one of these
    fields: dict[str, dict[str, str]]  # by role; those of "nodes" and "links" are shared
    lacks: str  # what is not read from its layers
    units: str | None = None  # None: EPANET's, by the flow unit of its options
    where: str = ""
    values_in_cells: bool = False  # a pattern or a curve stands in place of its name
    snap_share: float = 0.0  # a line's end reaches this share of its length for a node
    faces_outgoing: bool = False  # a point pump or valve feeds the pipes drawn away from it
    omits_nodes: bool = False  # its pipes name nodes that are in no layer that we read
    demands_replace: bool = False  # its layer of demands takes the place of a junction's own
    blank_elevation_m: float | None = None  # what it takes an elevation to be that is not given
    telling: dict[str, str] = field(default_factory=dict)  # by role: fields that no other has
    template_entries: tuple[str, ...] = ()  # a project's entries that name its template .inp
    project_keys: dict[str, str] = field(default_factory=dict)  # QGIS variables, by our setting


def _pairs(text: str, **expressions: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split()) | expressions


_GROUND = "{elev_dem} + coalesce({delta_z}, 0)"
_KEYWORD = "regexp_substr({{properties}}, '(?i){} +([^ ;]+)')"
_SHUTS, _WORD = "upper({type}) IN ('SOV', 'CV')", "upper(trim({setting}))"
_LEVELS = "init_level_m=initlevel min_level_m=minlevel max_level_m=maxlevel diameter_m=diameter "
_WNTR_LEVELS = "init_level_m=init_level min_level_m=min_level max_level_m=max_level "
_WNTR_LEVELS += "min_volume_m3=min_vol overflow=overflow "
_WNTR_DEMAND = "demand_lps=base_demand pattern=demand_pattern emitter=emitter_coefficient "
_WNTR_PIPE = "length_m=length diameter_mm=diameter roughness=roughness minor_loss=minor_loss "
_WNTR_PUMP = "rated_by=pump_type power_kw=power speed=base_speed price_per_kwh=energy_price "
_WNTR_PUMP += "price_pattern=energy_pattern "
_WNTR_VALVE = "type=valve_type diameter_mm=diameter minor_loss=minor_loss "
_ALL_TABLES = "patterns, curves, controls, options"

# In the order in which they are tried.
# fmt: off
TOOLS = (
    Tool("Giswater", ("arccat_id", "arc_id node_1 node_2"), {
        "nodes": _pairs("id=node_id", elevation_m="{top_elev/elevation} - coalesce({depth}, 0)"),
        "links": _pairs("id=arc_id/node_id from_node=node_1 to_node=node_2 to_pipe=to_arc "
                        "minor_loss=minorloss status=status",
                        diameter_mm="coalesce({custom_dint}, {cat_dint}, "
                        "to_real(nullif(regexp_substr({arccat_id}, '[0-9]+'), '')))",
                        elevation_m="{top_elev/elevation} - coalesce({depth}, 0)"),
        "junctions": _pairs("demand_lps=demand pattern=pattern_id emitter=emitter_coeff"),
        "reservoirs": _pairs("pattern=pattern_id", head_m="coalesce({head}, {top_elev/elevation})"),
        "tanks": _pairs(_LEVELS + "min_volume_m3=minvol volume_curve=curve_id overflow=overflow"),
        "pipes": _pairs("length_m=custom_length roughness=custom_roughness year_laid=builtdate "
                        "material=matcat_id/cat_matcat_id/arccat_id"),
        "pumps": _pairs("curve=curve_id power_kw=power speed=speed pattern=pattern_id "
                        "efficiency_curve=effic_curve_id"),
        "valves": _pairs("type=valve_type/valv_type curve=curve_id",
                         setting="coalesce({setting}, {pressure}, {flow}, {coef_loss})"),
        "patterns": _pairs("id=pattern_id multiplier=factor_1"),
        "curves": _pairs("id=curve_id x=x_value y=y_value"),
        "customers": _pairs("demand_lps=demand"),
    }, "controls, options, shut-off valves", where="coalesce({state}, 1) = 1", omits_nodes=True),

    Tool("QWater", ("dc_id node1 node2",), {
        "nodes": _pairs("id=dc_id elevation_m=elevation pattern=pattern"),
        "links": _pairs("id=dc_id from_node=node1 to_node=node2 diameter_mm=diameter "
                        "minor_loss=minorloss elevation_m=elevation"),
        "junctions": _pairs("demand_lps=demand"),
        "reservoirs": _pairs("head_m=head"),
        "tanks": _pairs("init_level_m=initiallev min_level_m=minimumlev max_level_m=maximumlev "
                        "diameter_m=diameter min_volume_m3=minimumvol volume_curve=volumecurv"),
        "pipes": _pairs("length_m=length roughness=roughness status=status"),
        "pumps": _pairs("", curve=_KEYWORD.format("HEAD"), power_kw=_KEYWORD.format("POWER"),
                        speed=_KEYWORD.format("SPEED"), pattern=_KEYWORD.format("PATTERN")),
        # A shut-off valve's setting is the status of the pipe that QWater makes of it.
        "valves": _pairs("", type=f"CASE WHEN {_SHUTS} THEN 'TCV' ELSE {{type}} END",
                         setting=f"CASE WHEN {_SHUTS} OR {{type}} = 'GPV' THEN 0 "
                         "ELSE {setting} END",
                         status=f"CASE WHEN {_SHUTS} AND {_WORD} NOT IN ('CV', '0') "
                         "THEN {setting} END",
                         check_valve=f"CASE WHEN {_SHUTS} AND 'CV' IN (upper({{type}}), {_WORD}) "
                         f"AND {_WORD} IS NOT 'CLOSED' THEN 'yes' END",
                         curve="CASE WHEN {type} = 'GPV' THEN {setting} END"),
    }, _ALL_TABLES, faces_outgoing=True, template_entries=("QWater", "ghydraulics"),
        telling={"reservoirs": "dc_id head", "pumps": "dc_id properties"}),

    Tool("QGISRed", ("roughcoeff losscoeff inistatus",), {
        "nodes": _pairs("id=id/junctionid/tankid/reservoirid elevation_m=elevation"),
        "links": _pairs("id=id/pipeid/pumpid/valveid diameter_mm=diameter minor_loss=losscoeff "
                        "status=inistatus"),
        "junctions": _pairs("demand_lps=basedem pattern=idpattdem/dempattid emitter=emittcoef"),
        "reservoirs": _pairs("head_m=totalhead pattern=idheadpatt/headpattid"),
        "tanks": _pairs("init_level_m=inilevel min_level_m=minlevel max_level_m=maxlevel "
                        "diameter_m=diameter min_volume_m3=minvolume overflow=overflow "
                        "volume_curve=idvolcurve/volcurveid"),
        "pipes": _pairs("length_m=length roughness=roughcoeff material=material"),
        "pumps": _pairs("curve=idhfcurve/pumpcurvid power_kw=power speed=speed "
                        "pattern=idspeedpat/speedpatid efficiency_curve=idefficur/efficurvid "
                        "price_per_kwh=energypric"),
        "valves": _pairs("type=type/valvetype setting=setting curve=idheadloss/headlossid"),
        "patterns": _pairs("id=patternid/id step=order multiplier=factor"),
        "curves": _pairs("id=curveid/id x=xvalue y=yvalue"),
        "customers": _pairs("demand_lps=basedem/basevalue/value "
                            "pattern=idpattdem/dempattid/idpattern/patternid"),
    }, "controls", demands_replace=True),

    Tool("ImportEpanetInpFiles", ("nodefrom nodeto minorloss",), {
        "nodes": _pairs("id=id elevation_m=elevation"),
        "links": _pairs("id=id from_node=nodefrom to_node=nodeto diameter_mm=diameter "
                        "minor_loss=minorloss"),
        "junctions": _pairs("demand_lps=demand1 pattern=pattern1"),
        "reservoirs": _pairs("head_m=head"),
        "tanks": _pairs(_LEVELS + "min_volume_m3=minvolume volume_curve=volumecurv"),
        "pipes": _pairs("length_m=length roughness=roughness status=status"),
        "pumps": _pairs("curve=curve power_kw=power pattern=pattern"),
        "valves": _pairs("type=type setting=setting"),
        "patterns": _pairs("id=pattern_id multiplier=multipliers"),
        "curves": _pairs("id=curve_id x=x-value y=y-value"),
    }, "controls, emitters, times"),

    Tool("wntr.gis", ("start_node_name end_node_name",), {
        "nodes": _pairs("id=name elevation_m=elevation"),
        "links": _pairs("id=name from_node=start_node_name to_node=end_node_name "
                        "status=initial_status"),
        "junctions": _pairs(_WNTR_DEMAND + "category=demand_category"),
        "reservoirs": _pairs("head_m=base_head pattern=head_pattern_name"),
        "tanks": _pairs(_WNTR_LEVELS + "diameter_m=diameter volume_curve=vol_curve_name"),
        "pipes": _pairs(_WNTR_PIPE + "check_valve=check_valve/cv"),
        "pumps": _pairs(_WNTR_PUMP + "curve=pump_curve_name pattern=speed_pattern_name "
                        "efficiency_curve=efficiency_curve_name",
                        price_per_kwh="{energy_price} * 3600000"),
        "valves": _pairs(_WNTR_VALVE + "setting=initial_setting curve=headloss_curve_name"),
    }, _ALL_TABLES, units="SI"),

    Tool("QEPANET", ("id minor_loss status material diameter",), {
        "nodes": _pairs("id=id pattern=pattern", elevation_m=_GROUND),
        "links": _pairs("id=id diameter_mm=diameter minor_loss=minor_loss status=status"),
        "junctions": _pairs("demand_lps=demand emitter=emit_coeff"),
        "reservoirs": _pairs("", head_m=_GROUND + " + coalesce({press_head}, 0)"),
        "tanks": _pairs(_WNTR_LEVELS + "diameter_m=diameter volume_curve=curve"),
        "pipes": _pairs("length_m=length roughness=roughness material=material"),
        "pumps": _pairs("rated_by=param curve=head power_kw=power speed=speed pattern=speed_patt"),
        "valves": _pairs("type=type", setting="CASE WHEN {type} <> 'GPV' THEN {setting} END",
                         curve="CASE WHEN {type} = 'GPV' THEN {setting} END"),
    }, _ALL_TABLES),

    Tool("Gusnet", ("diameter roughness check_valve",), {
        "nodes": _pairs("id=name elevation_m=elevation"),
        "links": _pairs("id=name status=valve_status/initial_status"),
        "junctions": _pairs(_WNTR_DEMAND),
        "reservoirs": _pairs("head_m=base_head pattern=head_pattern"),
        "tanks": _pairs(_WNTR_LEVELS + "diameter_m=tank_diameter/diameter volume_curve=vol_curve"),
        "pipes": _pairs(_WNTR_PIPE + "check_valve=check_valve"),
        "pumps": _pairs(_WNTR_PUMP + "curve=pump_curve pattern=speed_pattern "
                        "efficiency_curve=efficiency_curve"),
        "valves": _pairs(_WNTR_VALVE + "curve=headloss_curve",
                         setting="coalesce(CASE WHEN {valve_type} = 'FCV' THEN {flow_setting} "
                         "WHEN {valve_type} = 'TCV' THEN {throttle_setting} "
                         "ELSE {pressure_setting} END, {initial_setting})"),
    }, "controls, options", values_in_cells=True, snap_share=0.1, blank_elevation_m=0.0,
        project_keys={"network.units": "gusnet_flow_unit",
                      "network.headloss": "gusnet_headloss_formula"}),
)
# fmt: on
