"""What is shown of a network as it is."""

from ...views.base import Instead
from ...views.common import DAY, PROBLEMS, is_assumed
from ...views.costs import COSTS, PURCHASES

CHECK_VIEWS = (Instead(PROBLEMS, when=lambda result: not is_assumed(result)),)
SIMULATE_VIEWS = (COSTS, PURCHASES, DAY)
