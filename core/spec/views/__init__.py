"""Views: what is shown of a result. Terminal, workbook, dock, map and report render the same ones.

A method lists its views in its declaration. One that has no data in a result is not shown:

    views=(
        Table("Weak hydrants", "junctions", (Column("Junction", "id"), FLOW), order="flow_lps"),
        Map("Fire flow", "junctions", "flow_lps"),
    )
"""

from .base import Each, Group, Instead, Medium, Tab, Text, View, either, only, when
from .charts import Chart, CustomChart
from .controls import Button, Dropdown
from .maps import Drawing, Map, PrintedMap
from .reader import ResultReader, Row
from .tables import Alternatives, Column, Comparison, Figures, Table, Worksheet

__all__ = [
    "Alternatives",
    "Button",
    "Chart",
    "Column",
    "Comparison",
    "CustomChart",
    "Drawing",
    "Dropdown",
    "Each",
    "Figures",
    "Group",
    "Instead",
    "Map",
    "Medium",
    "PrintedMap",
    "ResultReader",
    "Row",
    "Tab",
    "Table",
    "Text",
    "View",
    "Worksheet",
    "either",
    "only",
    "when",
]
