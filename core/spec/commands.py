"""What any command leaves behind: its exit status, and the names of its files."""

import re

EXIT_DONE = 0
EXIT_FAILED = 1
EXIT_REFUSED = 2
EXIT_LIMITS_MISSED = 3
EXIT_OUT_OF_TIME = 4  # they are missed, and a longer search may meet them
EXIT_CANCELLED = 130

RESULT_GPKG = "result.gpkg"
RESULT_INP = "network.inp"
RESULT_WORKBOOK = "report.xlsx"
RESULT_SUMMARY = "summary.json"
RESULT_FILES = (RESULT_GPKG, RESULT_WORKBOOK, RESULT_INP, RESULT_SUMMARY)
RESULT_SURFACE = "tae.tif"  # a fifth file, only where a terrain model was searched
ALL_RESULT_FILES = (*RESULT_FILES, RESULT_SURFACE)
RESULT_FORMAT = 1
CHECKPOINT = ".standpipe-checkpoint"  # beside them, for as long as a search is unfinished
SCENARIO_FILE = re.compile(r"scenario-[0-9]+(-[a-z0-9_]+)?\.inp")  # a comparison has one for each
_LONGEST_WORDS = 40


def scenario_file(number: int, words: str) -> str:
    return f"scenario-{number}{'-' * bool(words)}{words[:_LONGEST_WORDS]}.inp"
