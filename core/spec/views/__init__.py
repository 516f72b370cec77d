"""Views: what is shown of a result. Terminal, workbook, dock, map and report render the same ones.

A method lists its views in its declaration. One that has no data in a result is not shown:

    views=(
        Table("Weak hydrants", "junctions", (Column("Junction", "id"), FLOW), order="flow_lps"),
        Map("Fire flow", "junctions", "flow_lps"),
    )

Those are the kinds that a plain method needs. The others are in the modules of this package.
"""

from .charts import Chart
from .maps import Map
from .tables import Column, Figures, Table

__all__ = ["Chart", "Column", "Figures", "Map", "Table"]
