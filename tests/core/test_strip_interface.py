"""What `Strip` and `Ellipsoid` accept and return."""

import dataclasses
import doctest
import pickle
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import numpy as np
import pytest
from arithmetic import without_avx512

from widestrip.core import METHODS, Ellipsoid, Factors, Geographic, Grid, Strip
from widestrip.core import strip as strip_module
from widestrip.core.cuts import EquatorCut

pytestmark = pytest.mark.filterwarnings("error")

WGS84 = Ellipsoid(6378137, 298.257223563)
STRIP = Strip(WGS84, 15, 0.9996, 10, 500_000, 1_000_000)
OPERATIONS = {"forward": Grid, "inverse": Geographic, "factors": Factors}
every_operation = pytest.mark.parametrize("operation", OPERATIONS)


def arguments(operation, count, strip=STRIP):
    """Points over the globe, half of them near 90° from the meridian."""
    random = np.random.default_rng(6)
    points = random.uniform(-1, 1, (2, count))
    points = np.where(
        random.random(count) < 0.5, points * [[180], [90]], points * 20 + [[105], [0]]
    )
    return np.array(strip.forward(*points)) if operation == "inverse" else points


def test_the_docstring_runs():
    result = doctest.testmod(strip_module)
    assert result.attempted
    assert not result.failed


@every_operation
@pytest.mark.parametrize("kind", [int, float, np.float64, np.float32, np.int64, np.array])
def test_numbers_give_python_floats(operation, kind):
    strip = Strip(Ellipsoid(np.float64(6378137), np.float32(298)), scale=np.float64(1))
    result = getattr(strip, operation)(kind(88), kind(2))
    assert type(result) is OPERATIONS[operation]
    assert [type(value) for value in result] == [float, float]
    assert result == pytest.approx(getattr(strip, operation)(88.0, 2.0), rel=1e-13, abs=1e-13)


@every_operation
@pytest.mark.parametrize(
    ("first", "second", "shape"),
    [((2, 3), (2, 3), (2, 3)), ((4, 1), (3,), (4, 3)), ((), (1,), (1,)), ((0, 2), (), (0, 2))],
)
def test_arrays_broadcast(operation, first, second, shape):
    result = getattr(STRIP, operation)(np.full(first, 20), np.full(second, 50).tolist())
    for array, value in zip(result, getattr(STRIP, operation)(20, 50)):
        assert array.shape == shape
        assert array == pytest.approx(np.full(shape, value), rel=1e-14)


@every_operation
def test_input_is_left_alone(operation):
    points = arguments(operation, 100)
    points[:, :2] = [[1000, 0], [0, 95]]
    points.flags.writeable = False
    result = getattr(STRIP, operation)(*points)
    assert not any(np.shares_memory(array, points) for array in result)


@every_operation
@pytest.mark.parametrize(
    ("inverse_flattening", "arithmetic"),
    [(298.257223563, nullcontext), (50, nullcontext), (0, nullcontext), (297, without_avx512)],
)
def test_a_point_gets_the_same_bits_in_any_batch(operation, inverse_flattening, arithmetic):
    with arithmetic():
        compare_batches(operation, inverse_flattening)


def compare_batches(operation, inverse_flattening):
    strip = dataclasses.replace(STRIP, ellipsoid=Ellipsoid(6378137, inverse_flattening))
    method, points = getattr(strip, operation), arguments(operation, 140_000, strip)
    points[0, 5], points[1, 50] = np.nan, np.inf
    whole = np.array(method(*points))

    order = np.random.default_rng(7).permutation(points.shape[1])
    np.testing.assert_array_equal(method(*points[:, order]), whole[:, order])
    np.testing.assert_array_equal(method(*points[:, ::-3]), whole[:, ::-3])
    for size in (1, 2, 3, 17, 256):
        batches = [method(*points[:, i * size : (i + 1) * size]) for i in range(60)]
        np.testing.assert_array_equal(np.concatenate(batches, axis=1), whole[:, : 60 * size])


def test_threads_share_a_strip():
    ellipsoid = Ellipsoid(6378137, 301)
    strip, points = Strip(ellipsoid, 15), arguments("forward", 30_000)
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: strip.inverse(*strip.forward(*points)), range(8)))
    for result in results:
        np.testing.assert_array_equal(result, strip.inverse(*strip.forward(*points)))


@pytest.mark.parametrize("operation", ["forward", "factors"])
@pytest.mark.parametrize(
    "point",
    [(0, 90.000001), (0, -91), (0, 450), (np.nan, 0), (0, np.nan), (np.inf, 0), (105, -np.inf)],
)
def test_what_is_no_point_gives_nan(operation, point):
    method = getattr(STRIP, operation)
    assert np.isnan(method(*point)).all()
    result = method([point[0], 20], [point[1], 50])
    assert np.isnan(result).tolist() == [[True, False]] * 2


@pytest.mark.parametrize("turns", [1, -1, 3, -1000, 2**40])
def test_whole_turns_change_nothing(turns):
    expected = pytest.approx(STRIP.forward(20.5, 50), abs=1e-8)
    assert STRIP.forward(20.5 + 360 * turns, 50) == expected
    turned = dataclasses.replace(STRIP, central_meridian=15 + 360 * turns)
    assert turned.forward(20.5, 50) == expected
    assert turned.inverse(*STRIP.forward(20.5, 50)) == pytest.approx((20.5, 50), abs=1e-13)


def test_longitudes_come_back_across_the_date_line():
    strip, longitude = Strip(WGS84, 177), [179.0, -179.0, -10.0]
    assert strip.inverse(*strip.forward(longitude, 40)).longitude == pytest.approx(longitude)
    assert strip.inverse(*strip.forward(-179, 40)).longitude == pytest.approx(-179)


def test_a_strip_is_a_value():
    STRIP.forward(20, 50)
    copy = pickle.loads(pickle.dumps(STRIP))
    assert (copy, hash(copy)) == (STRIP, hash(STRIP))
    assert copy.forward(20, 50) == STRIP.forward(20, 50)
    moved = dataclasses.replace(STRIP, origin_latitude=50, central_meridian=20)
    assert moved != STRIP
    assert moved.forward(20, 50) == pytest.approx((500_000, 1_000_000), abs=1e-9)
    with pytest.raises(dataclasses.FrozenInstanceError):
        STRIP.scale = 1


def test_the_cut_starts_at_the_branch_point():
    """WGS 84 has e = 0.0818192, so (1 − e)·90° = 82.636°."""
    assert STRIP.cut == EquatorCut(15, pytest.approx(82.636, abs=5e-4))


@pytest.mark.parametrize("method", METHODS)
def test_every_method_takes_the_strips_parameters(method):
    strip = dataclasses.replace(STRIP, method=method)
    grid = STRIP.forward(16, 50)
    assert strip.forward(376, 50) == pytest.approx(grid, abs=1e-3)
    assert strip.inverse(*grid) == pytest.approx((16, 50), abs=1e-8)
    assert strip.factors(16, 50) == pytest.approx(STRIP.factors(16, 50), abs=1e-6)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("scale", 0),
        ("scale", -1),
        ("scale", np.inf),
        ("origin_latitude", 91),
        ("central_meridian", np.nan),
        ("false_easting", "500000"),
        ("false_northing", None),
        ("method", "fast"),
        ("ellipsoid", "WGS 84"),
    ],
)
def test_a_bad_strip_parameter_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} is .*; give "):
        dataclasses.replace(STRIP, **{name: value})


@pytest.mark.parametrize(
    ("name", "value"),
    [("a", value) for value in (0, -1, np.nan, None)]
    + [("inverse_flattening", value) for value in (49.9, 0.0033, -300, np.inf)],
)
def test_a_bad_ellipsoid_parameter_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} is .*; give "):
        dataclasses.replace(WGS84, **{name: value})
