from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def example_town():
    return ROOT / "examples" / "town.gpkg"


@pytest.fixture(scope="session")
def networks():
    """Public networks, which are not ours to ship."""
    folder = ROOT.parent / "shared" / "networks"
    if not folder.is_dir():
        pytest.skip("the public networks are not in ../shared/networks")
    return folder
