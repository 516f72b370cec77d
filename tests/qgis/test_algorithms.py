import ast
import json
import os
import shutil
import subprocess
import sys
from enum import Enum
from pathlib import Path

import pytest
import qgis.core
import qgis.gui
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsRenderContext,
    QgsSettings,
    QgsVectorLayerUtils,
)
from running import AS_PUBLISHED, pdf_pages, result_layer, run, summary, wait_until
from toy_declaration import run_beside
from window import launch
from window.processes import workers

IDS = {"check", "convert", "simulate", "partition", "site", "size-pipes", "optimise"}
IDS |= {"schedule", "station", "design", "stress", "newlayers", "report", "setupengine"}
IDS |= {"webpage", "compare", "storage", "fire-flow", "bursts", "run-model"}


def colours(layer):
    """What is really drawn for each feature, topmost symbol first."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    drawn = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn[feature["id"]] = [s.color() for s in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    return drawn


def test_the_algorithm_ids_are_fixed(application):
    provider = QgsApplication.processingRegistry().providerById("standpipe")
    assert {algorithm.name() for algorithm in provider.algorithms()} == IDS


def test_the_map_shows_cost_winner_and_impossible_sites(project, town, tmp_path):
    before = (tmp_path / "town.gpkg").read_bytes()
    outputs = run(
        "site",
        **town,
        TANK_MAX_TOWER_M=40,
        FINANCE_CURRENCY="<b>$",
        ENERGY_PRICE_PER_KWH="0,1 " * 12 + "0.2, " * 11 + "0.2",
    )
    settings = summary(outputs)["settings"]
    assert (settings["tank.max_tower_m"], settings["energy.price_per_kwh"]) == (
        40,
        [0.1] * 12 + [0.2] * 12,
    )
    assert (tmp_path / "town.gpkg").read_bytes() == before
    assert not {"wntr", "geopandas", "pyproj", "standpipe.core.api"} & set(sys.modules)

    sites = result_layer(project, "candidates")
    assert sites.name() == "Yearly cost, <b>$"
    drawn, features = colours(sites), list(sites.getFeatures())
    winner, *others = (f for f in features if f["feasible"])
    assert (winner["id"], len(drawn[winner["id"]])) == (summary(outputs)["tanks"][0]["node"], 2)
    lightness = [drawn[f["id"]][0].toHsv().value() + drawn[f["id"]][0].green() for f in others]
    assert lightness == sorted(lightness) and len(set(lightness)) >= 5
    impossible = [f["id"] for f in features if not f["feasible"]]
    assert len(impossible) > 1
    assert {drawn[name][0].saturation() for name in impossible} == {0}

    pipes = result_layer(project, "pipes")
    cased = {name for name, symbols in colours(pipes).items() if len(symbols) == 2}
    assert cased == {f["id"] for f in pipes.getFeatures() if f["change"] != "kept"} != set()
    assert all(colours(pipes).values())
    schedule = result_layer(project, "schedule")
    assert (schedule.featureCount(), schedule.temporalProperties().isActive()) == (24, True)
    assert result_layer(project, "tanks").featureCount() == 1


def test_unsaved_edits_and_memory_layers_are_used(project, town):
    plain = run("simulate", **town, LOAD=False)["TAE"]
    town["PUMPS"] = town["PUMPS"].materialize(QgsFeatureRequest())
    pipes = town["PIPES"]
    pipes.startEditing()
    pipes.changeAttributeValue(1, pipes.fields().indexOf("diameter_mm"), 800)
    assert run("simulate", **town, LOAD=False)["TAE"] > plain + 1000
    assert pipes.isModified()
    assert len(project.layerTreeRoot().children()) == 1


def test_a_refused_network_names_its_faults_and_maps_them(project, town):
    pipes = town["PIPES"]
    pipes.startEditing()
    pipes.changeAttributeValue(3, pipes.fields().indexOf("diameter_mm"), 0)
    pipes.translateFeature(9, 7, 0)
    with pytest.raises(QgsProcessingException, match=r"(?s)P3: diameter_mm is '0'.*P9: its start"):
        run("check", **town)
    problems = list(result_layer(project, "refusal").getFeatures())
    assert {"P3", "P9"} <= {f["element"] for f in problems}
    assert all(pipes.extent().intersects(f.geometry().boundingBox()) for f in problems)


def test_a_network_drawn_on_the_empty_layers_runs(project, tmp_path):
    path = run("newlayers", CRS="EPSG:32633", OUTPUT=str(tmp_path / "new.gpkg"))["OUTPUT"]
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    for name, wkt, values in (
        ("reservoirs", "POINT(500000 0)", {"head_m": 10}),
        ("junctions", "POINT(500010 0)", {"elevation_m": 5}),
        ("junctions", "POINT(500510 0)", {"elevation_m": 9, "demand_lps": 4}),
        ("pumps", "LINESTRING(500000 0, 500010 0)", {"duty_flow_lps": 4, "duty_head_m": 40}),
        ("pipes", "LINESTRING(500010 0, 500510 0)", {"diameter_mm": 100, "roughness": 130}),
    ):
        layer = layers[name]
        layer.startEditing()
        attributes = {layer.fields().indexOf(field): value for field, value in values.items()}
        context = layer.createExpressionContext()
        layer.addFeature(
            QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt), attributes, context)
        )
        assert layer.commitChanges()
    outputs = run("simulate", **{name.upper(): layer for name, layer in layers.items()})
    pressures = {
        f["id"]: f["min_pressure_m"] for f in result_layer(project, "junctions").getFeatures()
    }
    # Hazen-Williams loses 1.75 m in that pipe.
    assert pressures == pytest.approx({"J1": 45, "J2": 39.25}, abs=0.02)
    assert outputs["FEASIBLE"]
    with pytest.raises(QgsProcessingException, match="exists already"):
        run("newlayers", CRS="EPSG:32633", OUTPUT=path)


def test_results_on_the_map_are_not_replaced_under_it(project, example_town, tmp_path):
    run("convert", INPUT=str(example_town), OUTPUT=str(tmp_path))
    with pytest.raises(QgsProcessingException, match="in use as layers"):
        run("simulate", INPUT=str(example_town), OUTPUT=str(tmp_path))


def test_cancel_stops_every_worker_and_shows_the_best_so_far(project, town, tmp_path):
    from standpipe.ui.background import BackgroundRun

    parameters = (
        town
        | AS_PUBLISHED
        | {
            "SEARCH_SECONDS": 3600,
            "SEARCH_WORKERS": 2,
            "OUTPUT": str(tmp_path / "out"),
        }
    )
    task, ended = BackgroundRun("standpipe:optimise", parameters), []
    task.ended.connect(lambda *outcome: ended.append(outcome))
    task.start()
    wait_until(lambda: len(workers()) == 2)
    task.cancel()
    wait_until(lambda: ended and not workers())
    assert result_layer(project, "tanks").featureCount() == 1
    assert "stopped" in [
        p["code"] for p in json.loads((tmp_path / "out/summary.json").read_text())["problems"]
    ]


def test_every_algorithm_runs_from_qgis_process(application, engine, example_town, tmp_path):
    program = Path(shutil.which("qgis")).with_name("qgis_process.bin")

    def qgis_process(*arguments):
        # Debian's wrapper passes a flag that the program rejects.
        command = [program if program.exists() else "qgis_process", *arguments]
        environment = os.environ | {"PATH": launch.search_path()}
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    qgis_process("plugins", "enable", "standpipe")
    town = f"INPUT={example_town}"
    fire = '[{name = "=school", ids = ["J5"], flow_lps = 5}]'
    study = tmp_path / "study.toml"
    study.write_text('[[scenarios]]\nname = "Growth"\ndemand_factor = 1.1\n')
    suffixes = {"report": ".pdf", "newlayers": ".gpkg", "webpage": ".html"}
    jobs = {
        "setupengine": ([f"PYTHON={engine}"], str(engine)),
        "newlayers": (["CRS=EPSG:32633"], "newlayers.gpkg"),
        "check": ([town], "The network has no errors"),
        "convert": ([town], "Converted 62 nodes"),
        "simulate": ([town], "The network costs"),
        "partition": ([town], "segment"),
        "site": ([town, "FINANCE_BASIS=0"], "Build a tank"),
        "optimise": ([town, "SEARCH_EVALUATIONS=200"], "Build a tank"),
        "size-pipes": (
            [town, "SEARCH_EVALUATIONS=200", "PIPES_GROUPS=P2, P3; P4, P5"],
            "in new sizes",
        ),
        "schedule": ([town, "SEARCH_EVALUATIONS=10", "QUALITY_SKIP=true"], "present controls"),
        "station": ([town, "SEARCH_EVALUATIONS=60", "STATION_STANDBY=true"], "Buy "),
        "design": (
            [town, "SEARCH_EVALUATIONS=40", "DESIGN_OBJECTIVES=0,6", f"DESIGN_LOADINGS={fire}"],
            "The network then costs",
        ),
        "stress": ([town, "STRESS_SAMPLES=4", "STRESS_MOST_PIPES=2"], "of a day's demand is not"),
        "run-model": ([town], "the customers' pressure lies between"),
        "fire-flow": ([town], "L/s"),
        "bursts": ([town], "The worst burst"),
        "storage": ([town], "more storage"),
        "compare": ([town, f"STUDY={study}"], "“Growth” builds nothing"),
        "report": ([f"INPUT={tmp_path / 'optimise'}"], "report.pdf"),
        "webpage": ([f"INPUT={tmp_path / 'optimise'}"], "webpage.html"),
    }
    assert set(jobs) == IDS
    for name, (arguments, expected) in jobs.items():
        output = tmp_path / (name + suffixes.get(name, ""))
        if name in ("size-pipes", "schedule", "station", "design"):
            arguments.append("SERVICE_STANDARD=2")
        said = qgis_process("run", f"standpipe:{name}", "--", *arguments, f"OUTPUT={output}")
        assert expected in said
    assert json.loads((tmp_path / "optimise/summary.json").read_text())["evaluations"] == 200
    plan = json.loads((tmp_path / "design/summary.json").read_text())
    assert plan["settings"]["design.objectives"] == ["cost", "co2"]
    assert [each["loading"] for each in plan["plan"]["margins"]] == [None, "=school"]
    assert "Build a tank at junction" in pdf_pages(tmp_path / "report.pdf")[1]
    QgsSettings().remove("standpipe")


def test_a_model_chains_siting_and_the_report(project, example_town, tmp_path):
    import processing

    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("Site and print")
    for name, inputs in (
        (
            "site",
            {
                "INPUT": source.fromStaticValue(str(example_town)),
                "SERVICE_STANDARD": source.fromStaticValue(2),
            },
        ),
        (
            "report",
            {
                "INPUT": source.fromChildOutput("site", "OUTPUT"),
                "OUTPUT": source.fromStaticValue(str(tmp_path / "chain.pdf")),
            },
        ),
    ):
        child = QgsProcessingModelChildAlgorithm(f"standpipe:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            child.addParameterSources(key, [value])
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "chain.model3"))
    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "chain.model3"))
    processing.run(saved, {})
    assert "Build a tank at junction J58" in pdf_pages(tmp_path / "chain.pdf")[1]


def test_qgis_enums_are_spelt_with_their_scope_as_qt_6_needs(application, root):
    def is_enum_member(owner, name):
        kind = type(getattr(getattr(qgis.core, owner, getattr(qgis.gui, owner, None)), name, None))
        return issubclass(kind, Enum) or type(kind).__name__ == "enumtype"

    assert is_enum_member("QgsLayoutTable", "AllFrames")
    assert not [
        (path.name, node.value.id, node.attr)
        for path in [root / "plugin.py", *(root / "ui").rglob("*.py")]
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name)
        if is_enum_member(node.value.id, node.attr)
    ]


def test_legend_classes_are_round_and_survive_outliers(application):
    from standpipe.core.spec.views.map_classes import round_breaks

    costs = [400_000 + 137.3 * n for n in range(57)] + [9e5, 2e6, 7e6]
    assert round_breaks(costs, 6) == [400_700, 402_000, 403_000, 405_000, 406_000]
    assert round_breaks([5, 5, 5], 6) == round_breaks([], 6) == []


def test_a_declaration_alone_gives_an_algorithm_a_question_and_a_form(tmp_path):
    code = """
import json, os
from qgis.core import QgsApplication
application = QgsApplication([], True)
from standpipe.ui.dock.question_page import QuestionPage
from standpipe.ui.dock.settings_page import SettingsPage
from standpipe.ui.network import Network
from standpipe.ui.processing.provider import Provider
from standpipe.ui.study import ProjectStudy
provider, study = Provider(), ProjectStudy()
provider.refreshAlgorithms()
algorithm = provider.algorithm("flush-mains")
question, form = QuestionPage(study), SettingsPage(Network(study), lambda *layers: list(layers))
def unfolded():
    form.refresh()
    rows = (row for row in form.rows.values() if not form.others.isAncestorOf(row))
    return [row.setting.key for row in rows if not row.isHidden()]
question.refresh()
seen = {"before": unfolded()}
question.questions["flush-mains"].click()
seen["after"] = unfolded()
form.rows["flush.hydrants"].pick_button.click()
seen["picked"] = study.settings["flush.hydrants"]
seen["folded"] = [key for key, row in form.rows.items() if not row.isHidden()]
seen["may_add"] = [each.text() for each in form.decisions.menu.actions() if each.isVisible()]
seen["loadings_folded"] = form.others.isAncestorOf(form.decisions) and not form.decisions.isHidden()
seen["parameters"] = [each.name() for each in algorithm.parameterDefinitions()]
seen["outputs"] = {each.name(): each.type() for each in algorithm.outputDefinitions()}
study.command = "schedule"
seen["schedule"] = unfolded()
print(json.dumps(seen), flush=True)
os._exit(0)
"""
    done = run_beside(tmp_path, code)
    assert done.returncode == 0, done.stderr
    seen = json.loads(done.stdout)
    assert "flush.velocity_m_per_s" in set(seen["after"]) - set(seen["before"])
    assert seen["picked"] == ["junctions"]
    assert seen["loadings_folded"] and seen["may_add"] == ["A fire", "A peak of demand"]
    assert "schedule.reserve" in {*seen["folded"]} & {*seen["schedule"]} - {*seen["after"]}
    assert {"FLUSH_HYDRANTS", "LIMITS_MAX_AGE_H", "PIPES_CATALOGUE"} <= set(seen["parameters"])
    assert (seen["outputs"]["FLUSHES"], seen["outputs"]["TAE"]) == ("outputVector", "outputNumber")
