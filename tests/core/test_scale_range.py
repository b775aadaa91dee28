"""The scale range skips most vertices. The oracle is the scale at every one of them."""

import numpy as np
import pytest

from widestrip.core import Ellipsoid, Strip
from widestrip.core.geometry import wkb
from widestrip.core.geometry.batch import GeometryBatch
from widestrip.core.geometry.coordinate_systems import GeographicSystem, Transformation
from widestrip.core.geometry.scale_range import scale_range


@pytest.mark.parametrize("inverse_flattening", [298.257223563, 101, 50])
@pytest.mark.parametrize("step", [1e-6, 1e-3, 0.03])
def test_no_skipped_vertex_is_extreme(step, inverse_flattening):
    strip = Strip(Ellipsoid(6378137.0, inverse_flattening), 15, 0.9996)
    random, lines = np.random.default_rng(3), []
    for _ in range(300):
        # Along a line of constant scale on the sphere, where only the flattening decides.
        latitude = random.uniform(-60, 50) + 0.1 * step * np.arange(300)
        distance = random.uniform(0.01, 0.85) * np.cos(np.radians(latitude)).min()
        offset = np.degrees(np.arcsin(distance / np.cos(np.radians(latitude))))
        offset += random.normal(0, step * 10 ** random.uniform(-4, -1), 300)
        longitude = 15 + random.choice([-1, 1]) * offset + random.choice([0, 180])
        lines.append(np.column_stack([longitude, latitude]))
    batch = GeometryBatch([wkb.line(rows, wkb.Dimensions(False, False)) for rows in lines])
    system = GeographicSystem(strip.ellipsoid.a)
    least, greatest = scale_range(batch, Transformation(system, system), strip)
    scale = strip.factors(batch.x, batch.y).scale.reshape(300, 300)
    np.testing.assert_allclose([least, greatest], [scale.min(1), scale.max(1)], rtol=2e-15)
