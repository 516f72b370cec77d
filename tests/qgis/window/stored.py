"""Opens a project of an earlier release, and prices its network again."""


def play(window):
    yield from window.install_plugin()
    window.iface.addProject(window.job["project"])
    dock = yield from window.open_dock()
    layers, notes = window.project.mapLayers().values(), window.notes
    notes["broken"] = [layer.name() for layer in layers if not layer.isValid()]
    notes["layouts"] = [each.name() for each in window.project.layoutManager().layouts()]
    notes["verdict"] = dock.results.result.verdict
    dock.question.questions["simulate"].click()
    window.prove_the_day_alone(dock)
    notes["again"] = (yield from window.run(dock)).summary
