"""The sample data are what their script writes."""

import make_samples
import pytest
from source_tree import ROOT


def test_the_script_writes_the_samples(tmp_path):
    make_samples.main(tmp_path)
    shipped, made = (
        {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}
        for folder in (ROOT / "samples", tmp_path)
    )
    # The world map, and how GEOS simplifies it, change with the version.
    assert b"Kazakhstan" in made.pop("country.geojson")
    assert len(made.pop("coasts.tif")) == pytest.approx(len(shipped.pop("coasts.tif")), rel=0.1)
    assert made == {name: shipped[name] for name in shipped.keys() - {"country.geojson"}}
    assert sum(map(len, shipped.values())) < 50_000
    assert (ROOT / "samples" / "coasts.tif").stat().st_size < 80_000
