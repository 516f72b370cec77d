"""Guesses which layer plays which role. The dock and the engine both guess with this."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from .declared import RESULT_LAYERS
from .guess_fields import LayerSurvey, guess_fields, has_own_fields, is_ours, recognise_tool
from .guess_filters import position_fields
from .layers import LAYERS
from .roles import POINT, ROLES, TABLE
from .text import name_words
from .vocabulary import OTHER_LAYER_WORDS, ROLE_WORDS, parted

# With any one of these sets of fields, a layer needs no telling name.
_TELLING = {
    "pipes": ("diameter_mm",),
    "junctions": ("elevation_m demand_lps",),
    "tanks": ("max_level_m",),
    "pumps": ("power_kw", "duty_flow_lps duty_head_m"),
    "valves": ("type setting",),
    "districts": ("people",),
}
# Without these fields, its name is not enough: most valve layers are of shut-off valves.
_NEEDED = {
    "tanks": "max_level_m",
    "valves": "type",
    "patterns": "multiplier",
    "curves": "x y",
    "demands": "id demand_lps",
    "controls": "id text",
    "districts": "people",
}

_LID_WORDS = frozenset(("tapa", "tampa", "tampao", "tampon", "rim"))

Score = tuple[int, ...]


def candidates(
    surveys: Sequence[LayerSurvey], chosen: Mapping[str, LayerSurvey | None]
) -> dict[str, list[LayerSurvey]]:
    """For each role, the layers that suit it best, and equally. `chosen` has the user's word."""
    free = [s for s in surveys if s not in chosen.values() and may_be_water(s)]
    found = {role: [survey] if survey else [] for role, survey in chosen.items()}
    if "pipes" not in found:
        found["pipes"] = _best({s: _pipe_score(s, surveys) for s in free})
    pipes = found["pipes"][0] if found["pipes"] else None
    # Two networks may be open at once, each in its own file.
    rivals = {s.home for s in free if _name_score(s, "pipes") and s.shape in ROLES["pipes"].shapes}
    rivals -= {pipes.home if pipes else "", ""}
    free = [s for s in free if s is not pipes and s.home not in rivals]
    scores = {
        role: {s: score for s in free if (score := _score(s, role, pipes))}
        for role in ROLES
        if role not in found and role != "shutoffs"
    }
    for role, of_role in scores.items():
        fitting = {
            survey: score
            for survey, score in of_role.items()
            if score[0] >= max(each.get(survey, (0,))[0] for each in scores.values())
            and not any(survey in taken[:1] for taken in found.values())
        }
        found[role] = _best(fitting)
    if "shutoffs" not in found and not (pipes and recognise_tool(pipes)):
        # They often share a layer with the control valves, which then plays both roles.
        own = [s for s in found["valves"] if s not in free]
        found["shutoffs"] = _best({s: _shutoff_score(s) for s in (*free, *own)})
    return _without_extras(found, chosen)


def _shutoff_score(survey: LayerSurvey) -> Score | None:
    letters = "".join(name_words(survey.name))  # as in wSystemValve
    is_named = any(word in letters for word in ROLE_WORDS["shutoffs"])
    if survey.shape != POINT or not is_named or is_ours("valves", survey):
        return None
    is_plain = any(word in letters for word in ("shutoff", "isolat"))
    return (survey.count,) if is_plain or position_fields(survey.samples) else None


def may_be_water(survey: LayerSurvey) -> bool:
    is_other = any(word in OTHER_LAYER_WORDS for word in parted(name_words(survey.name)))
    return not is_other and survey.name.lower() not in RESULT_LAYERS.keys() - ROLES.keys()


def _without_extras(
    found: dict[str, list[LayerSurvey]], chosen: Mapping[str, LayerSurvey | None]
) -> dict[str, list[LayerSurvey]]:
    """A finished model takes nothing from layers that happen to lie beside it."""
    first = {role: surveys[0] for role, surveys in found.items() if surveys}
    tool = recognise_tool(first["pipes"]) if "pipes" in first else None
    unwanted = set()
    if first.keys() >= {"customers", "districts"}:  # both would count everyone twice
        has_figures = guess_fields("customers", first["customers"], tool).fields
        unwanted = {"districts" if has_figures else "customers"}
    if "junctions" in first:
        if "demand_lps" in guess_fields("junctions", first["junctions"], tool).fields:
            keeps = tool and tool.demands_replace
            unwanted = {"districts"} if keeps else {"customers", "districts"}
        if all(r in first and has_own_fields(r, first[r]) for r in ("junctions", "pipes")):
            unwanted |= {role for role, s in first.items() if not {role, role[:-1]} & {*s.names}}
            unwanted -= {"junctions", "pipes"} | (set() if "tanks" in first else {"reservoirs"})
    return {role: each for role, each in found.items() if role in chosen or role not in unwanted}


def _best(scores: Mapping[LayerSurvey, Score | None]) -> list[LayerSurvey]:
    top = max(filter(None, scores.values()), default=None)
    return [survey for survey, score in scores.items() if score and score == top]


def _role_word(survey: LayerSurvey, role: str) -> tuple[int, str] | None:
    """The place of a word for the role in our list, and the rest of the layer's name."""
    known = ROLE_WORDS[role]
    for words in (parted(name_words(name)) for name in survey.names):
        for position, word in reversed(list(enumerate(words))):
            for form in (word, word.removesuffix("s")):
                if form in known:
                    return known.index(form), " ".join(words[:position] + words[position + 1 :])
    return None


def _name_score(survey: LayerSurvey, role: str) -> int:
    if role in survey.names and role in LAYERS:
        return 3
    # In French, a réservoir is a tank.
    is_french = any("réservoir" in name for name in survey.names)
    if is_french and role in ("tanks", "reservoirs"):
        return 2 * (role == "tanks")
    return 2 * (_role_word(survey, role) is not None)


def _score(survey: LayerSurvey, role: str, pipes: LayerSurvey | None) -> Score | None:
    by_name = _name_score(survey, role)
    # Some programs store their tables as points that have no place.
    is_table = ROLES[role].shapes == (TABLE,) and role != "demands"
    if by_name < 3 and not survey.count:
        return None
    if survey.shape not in ROLES[role].shapes and not (
        (is_table and by_name) or (by_name == 3 and (survey.shape == TABLE or not survey.count))
    ):
        return None
    tool = recognise_tool(pipes) if pipes else None
    fields = guess_fields(role, survey, tool).fields.keys()
    if tool and role in tool.telling and all(map(survey.field, tool.telling[role].split())):
        by_name = max(by_name, 2)
    is_lids = any(_LID_WORDS.intersection(name_words(field)) for field in survey.samples)
    if by_name < 3 and role == "reservoirs" and is_lids:  # a pozo may be a manhole
        return None
    is_sure = by_name == 3 and (role, survey.shape, tool) != ("valves", POINT, None)
    if not is_sure and not fields >= set(_NEEDED.get(role, "").split()):
        return None
    if not by_name and not any(fields >= set(each.split()) for each in _TELLING.get(role, ())):
        return None
    word, pipe_word = _role_word(survey, role), _role_word(pipes, "pipes") if pipes else None
    is_kin = bool(word and pipe_word and word[1] == pipe_word[1])
    is_near = bool(pipes and pipes.home and survey.home == pipes.home)
    return by_name or 1, is_near, is_kin, len(fields), -word[0] if word else 0


def _pipe_score(survey: LayerSurvey, surveys: Sequence[LayerSurvey]) -> Score | None:
    """Of town_pipes and town_old_pipes, the one that goes with town_junctions."""
    score, word = _score(survey, "pipes", None), _role_word(survey, "pipes")
    rests = {found[1] for s in surveys if (found := _role_word(s, "junctions"))}
    has_sizes = (
        score and "diameter_mm" in guess_fields("pipes", survey, recognise_tool(survey)).fields
    )
    return score and (score[0], bool(word and word[1] in rests), bool(has_sizes))
