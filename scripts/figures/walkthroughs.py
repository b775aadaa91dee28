"""Takes the walk-throughs' dialogs from the scenes of tests/window."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from qgis.PyQt.QtGui import QImage

ROOT = Path(__file__).resolve().parents[2]
SCENES = "first_run world_map dataset zones grid_to_ground site lists to_cad panel_on_state_plane"


def main() -> None:
    sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests" / "window")]
    import session
    from source_tree import build_zip

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if errors := session.play(build_zip(folder), folder, SCENES)["errors"]:
            sys.exit("".join(map(str, errors)))
        for path in (folder / "manual").iterdir():
            # Grey text on grey needs no colour, and the file is smaller.
            image = QImage(str(path)).convertToFormat(QImage.Format.Format_Grayscale8)
            image.save(str(ROOT / "docs" / "images" / path.name))


if __name__ == "__main__":
    main()
