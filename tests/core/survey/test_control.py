"""The similarity against numpy's least squares, and the search for blunders on made-up surveys."""

import numpy as np
import pytest

from widestrip.core.survey.control import Control
from widestrip.core.survey.similarity import Held, fit_similarity


def survey(seed, count, noise=0.01):
    random = np.random.RandomState(seed)
    grid = 5e5 + 7e6j + random.uniform(-500, 500, (count, 2)) @ [1, 1j]
    site = (grid - grid[0]) * 1.0003 * np.exp(1j * random.uniform(-np.pi, np.pi))
    return grid, site + random.normal(0, noise, (count, 2)) @ [1, 1j]


def test_the_free_fit_is_that_of_least_squares():
    grid, site = survey(1, 7, noise=2)
    (factor, shift), *_ = np.linalg.lstsq(np.column_stack([grid - grid[0], [1] * 7]), site, None)
    fit = fit_similarity(grid, site)
    assert (fit.factor, fit(grid[0])) == pytest.approx((factor, shift), abs=1e-8)


@pytest.mark.parametrize("held", ["scale", "rotation"])
def test_with_one_value_held_no_other_fits_better(held):
    grid, site = survey(2, 5, noise=2)
    free = fit_similarity(grid, site)
    control = Control(grid, site, Held(**{held: getattr(free, held) + 0.01}))
    fit = control.fit
    assert getattr(fit, held) == pytest.approx(getattr(free, held) + 0.01)
    for step in (-1e-5, 1e-5):
        other = Held(fit.scale + step * (held != "scale"), fit.rotation + step * (held == "scale"))
        assert Control(grid, site, other).rms > control.rms


@pytest.mark.parametrize("count", [4, 5, 12])
def test_a_blunder_is_named_and_sound_surveys_are_left_alone(count):
    found = alarms = 0
    for seed in range(200):
        grid, site = survey(seed, count, noise=0.02)
        alarms += bool(Control(grid, site).blunders())
        site[seed % count] += 2 * np.exp(1j * seed)
        control = Control(grid, site)
        found += control.blunders() == [seed % count] and not control.is_mirrored()
    assert alarms <= 6
    assert found >= 190


def test_two_points_with_their_names_exchanged_are_both_named():
    grid, site = survey(3, 8)
    site[[2, 5]] = site[[5, 2]]
    assert sorted(Control(grid, site).blunders()) == [2, 5]


@pytest.mark.parametrize("count", [3, 4, 9])
def test_mirror_images_are_recognised(count):
    for seed in range(30):
        grid, site = survey(seed, count)
        assert not Control(grid, site).is_mirrored()
        assert Control(grid, site.conj()).is_mirrored()
