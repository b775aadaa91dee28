"""The static check of library versions finds what they lack, by their release notes."""

import pytest
from setup.check_api import findings

ARROW = "layer.GetArrowStreamAsNumPy()"


@pytest.mark.parametrize(
    ("code", "version"),
    [
        ("gdal.SetThreadLocalConfigOption('A', 'B')", "GDAL 3.2"),
        ("gdal.VectorTranslate(a, b, preserveFID=True)", "GDAL 3.2"),
        (ARROW, "GDAL 3.2"),
        ("np.percentile(a, 5, method='lower')", "numpy 1.20"),
        ("np.unique_counts(a)", "numpy 1.20"),
        ("from qgis.core import QgsNothing", "the installed QGIS"),
        ("from qgis.core import QgsProject\nQgsProject.asWkb", "the installed QGIS"),
        ("Pair = tuple[int, int]", "Python 3.8"),
        ("from collections.abc import Callable\nStep = Callable[[], int]", "Python 3.8"),
        ("Maybe = int | None", "Python 3.8"),
        ("name.removesuffix('.md')", "Python 3.8"),
    ],
)
def test_a_name_that_is_too_new_is_found(code, version):
    (finding,) = findings(code)
    assert version in finding


@pytest.mark.parametrize(
    "code",
    [
        f"if hasattr(layer, 'GetArrowStreamAsNumPy'): {ARROW}",
        "def f(a: int | None) -> tuple[int, int]: return np.unique(a, axis=0)",
        "gdal.VectorTranslate(a, b, format='GPKG').GetLayer(0)",
    ],
)
def test_old_or_guarded_names_pass(code):
    assert list(findings(code)) == []
