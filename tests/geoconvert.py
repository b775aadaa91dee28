"""GeographicLib's GeoConvert as the source of UTM, UPS and MGRS on WGS 84."""

import subprocess
from typing import NamedTuple

import numpy as np


class Expected(NamedTuple):
    zone: list
    easting: np.ndarray
    northing: np.ndarray
    convergence: np.ndarray
    scale: np.ndarray
    mgrs: list


def geoconvert(longitude, latitude):
    """Zones read like 32N, or N and S in the polar caps."""
    texts = ([np.format_float_positional(float(v)) for v in axis] for axis in (latitude, longitude))
    lines = "".join(f"{north} {east}\n" for north, east in zip(*texts))

    def ask(*options):
        command = ["GeoConvert", *options]
        done = subprocess.run(command, input=lines, capture_output=True, text=True, check=True)
        return np.array([line.split() for line in done.stdout.splitlines()]).T

    zone, *grid = ask("-u", "-p", "9")
    numbers = np.array([*grid, *ask("-c", "-p", "8")], float)
    return Expected([z.upper().lstrip("0") for z in zone], *numbers, ask("-m")[0].tolist())
