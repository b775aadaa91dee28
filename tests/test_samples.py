"""The sample data are what their script writes."""

import make_samples
from source_tree import ROOT


def test_the_script_writes_the_samples(tmp_path):
    make_samples.main(tmp_path)
    shipped, made = (
        {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}
        for folder in (ROOT / "samples", tmp_path)
    )
    # The world map, and how GEOS simplifies it, change with the version.
    assert b"Kazakhstan" in made.pop("country.geojson")
    assert made == {name: shipped[name] for name in shipped.keys() - {"country.geojson"}}
    assert sum(map(len, shipped.values())) < 50_000
