"""Installs the plugin in a throwaway profile, projects the world with it and draws the result."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import package
from setup.qgis_profile import Profile

from figures import maps, world


def main(folder: Path) -> None:
    maps.start_qgis()
    folder.mkdir(parents=True, exist_ok=True)
    geopackage, picture = folder / "world.gpkg", folder / "world.png"
    parameters = {
        "INPUT": maps.world_map().source(),
        "CENTRAL_MERIDIAN": world.MERIDIAN,
        "TOLERANCE": 1,
        "OUTPUT": geopackage.resolve(),
    }
    geopackage.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory(prefix="widestrip-") as temporary:
        print("Installing the plugin's ZIP in a throwaway QGIS profile", flush=True)
        archive = Path(temporary, "widestrip.zip")
        archive.write_bytes(package.build(package.read_metadata()))
        profile = Profile(Path(temporary))
        profile.install(archive)
        arguments = "".join(f" \\\n    '{name}={value}'" for name, value in parameters.items())
        print(f"qgis_process run widestrip:project --{arguments}", flush=True)
        results = profile.run("widestrip:project", **parameters)

    countries = maps.open_layer(geopackage)
    summary = world.summary(countries)
    image = maps.render(world.with_backdrop(countries), width=1400)
    title = f"The world in one Gauss-Krüger strip on {world.MERIDIAN}° E"
    maps.save(maps.panels([(f"{title}\n{summary}", image)]), picture)
    print(f"{summary}; {results['FAILED_COUNT']} failed\nLayer:   {geopackage}\nPicture: {picture}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
