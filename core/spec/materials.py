"""Indicative roughness by material and age, for pipes that have no figure of their own."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .text import name_words

# Pipes older than this are taken to be no rougher.
OLDEST_YEARS = 80
UNKNOWN_AGE_YEARS = 20
# What each formula is used with, in the units of the layers: D-W's is in millimetres.
ROUGHNESS_RANGES = {"H-W": (30, 170), "D-W": (1e-4, 20), "C-M": (0.005, 0.05)}
USUAL_MANNING = (0.008, 0.02)  # these are also the millimetres of a smooth pipe


@dataclass(frozen=True)
class Material:
    """A pipe material, the words that name it, and its roughness by each formula."""

    name: str
    words: str
    hazen_williams: tuple[float, float]  # new, and at the oldest
    darcy_weisbach_mm: tuple[float, float]
    manning: tuple[float, float]

    def roughness(self, formula: str, age_years: float) -> float:
        new, old = {"D-W": self.darcy_weisbach_mm, "C-M": self.manning}.get(
            formula, self.hazen_williams
        )
        return float(f"{new + (old - new) * min(max(age_years, 0) / OLDEST_YEARS, 1):.3g}")


# The more exact name comes first: fonte ductile before fonte. Plastic may be only a coating.
# fmt: off
MATERIALS = (
    Material("ductile iron", "di dip dicl ductile ductil fd ffd hd fod fgs",
             (140, 115), (0.1, 0.6), (0.011, 0.013)),
    Material("asbestos cement", "ac acp fc ca asbestos asbesto fibrocemento fibrocimento amiante "
             "amianto", (140, 120), (0.03, 0.3), (0.011, 0.013)),
    Material("galvanised iron", "gi gs hg galv galvanised galvanized galvanizado galvanise",
             (120, 70), (0.15, 3.0), (0.015, 0.02)),
    Material("cast iron", "ci cip cast iron fg ff fofo hf fundicion fundido hierro ferro fonte",
             (130, 70), (0.26, 3.0), (0.012, 0.018)),
    Material("steel", "st stl ms steel acero aco acier inox",
             (140, 95), (0.05, 1.5), (0.012, 0.016)),
    Material("concrete", "conc rcp pccp concrete hormigon concreto betao beton",
             (130, 110), (0.3, 1.5), (0.012, 0.015)),
    Material("copper or lead", "cu pb copper cobre cuivre lead plomo chumbo plomb",
             (140, 120), (0.0015, 0.1), (0.011, 0.013)),
    Material("plastic", "pvc upvc pvco pvcu cpvc pe pead pebd pehd hdpe mdpe ldpe pad pp poly grp "
             "prfv prv defofo plastic plastico plastique polyethylene polietileno",
             (150, 135), (0.0015, 0.05), (0.009, 0.011)),
)
UNKNOWN_MATERIAL = Material("unknown", "", (120, 120), (0.3, 0.3), (0.012, 0.012))
# fmt: on


def material_named(text: str) -> Material | None:
    words = name_words(re.sub(r"\d+", " ", text.replace(".", "")))
    return next((each for each in MATERIALS if set(words) & set(each.words.split())), None)
