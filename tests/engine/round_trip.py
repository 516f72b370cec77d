"""A file's way through layers and back."""

import standpipe
from standpipe.core.network.inp import inp_text
from standpipe.core.results.files import write_geopackage


def through_layers(path, folder):
    """The text of network.inp. Of the result files, only the two that matter here are made."""
    package = folder / "result.gpkg"
    package.unlink(missing_ok=True)
    layers = standpipe.convert(path).layers
    write_geopackage({name: table for name, table in layers.items() if len(table)}, package)
    return inp_text(standpipe.convert(package).network)
