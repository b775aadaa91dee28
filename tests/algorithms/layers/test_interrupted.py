"""A run that does not finish leaves every file as it was."""

import os
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest
from benchmarks.sample_layers import write_sample
from files import snapshot, sql, table_names, write_table
from layers import Log, points, run
from qgis.core import QgsProcessingException
from setup.qgis_profile import Profile
from source_tree import ROOT

from widestrip.algorithms.layers import staging

OLD = ["POINT (1 2)"]
COUNT = 70_000
# The file, and the tables that it has before the run.
DESTINATIONS = {
    "gpkg": ("out.gpkg", ["out"]),
    "shp": ("out.shp", ["out"]),
    "fgb": ("out.fgb", ["out"]),
    "geojson": ("out.geojson", ["out"]),
    "table": ("out.gpkg", ["out", "other"]),
}


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    path = write_sample(tmp_path_factory.mktemp("input") / "in.gpkg", "Point", COUNT, 1)
    before = path.read_bytes()
    yield str(path)
    assert path.read_bytes() == before


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("profile"))
    (profile.plugins / "widestrip").symlink_to(ROOT)
    profile.enable("widestrip")
    return profile


def old_output(folder, kind):
    name, tables = DESTINATIONS[kind]
    for table in tables:
        write_table(folder / name, OLD, table)
    return str(folder / name)


def open_files(folder):
    links = []
    for descriptor in Path("/proc/self/fd").glob("*"):
        with suppress(OSError):
            links.append(os.readlink(descriptor))
    return [link for link in links if link.startswith(str(folder))]


@pytest.mark.parametrize("kind", DESTINATIONS)
def test_cancel(kind, source, tmp_path):
    output = old_output(tmp_path, kind)
    before, log = snapshot(tmp_path), Log()
    log.progressChanged.connect(lambda percent: percent > 5 and log.cancel())
    out = run("project", source, log=log, OUTPUT=output, FAILED=str(tmp_path / "failed.gpkg"))
    assert out.warned("Canceled") and not out
    assert snapshot(tmp_path) == before
    assert not open_files(tmp_path)


def test_cancel_while_a_table_enters_its_geopackage(tmp_path):
    class CancelInTransaction(Log):
        def isCanceled(self):
            return self.was_in_transaction() or super().isCanceled()

        def was_in_transaction(self):
            if (tmp_path / "out.gpkg-journal").exists():
                self.cancel()
            return False

    output = old_output(tmp_path, "table")
    before = snapshot(tmp_path)
    out = run("project", points([(10, 50)] * 500), log=CancelInTransaction(), OUTPUT=output)
    assert out.warned("Canceled")
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("kind", DESTINATIONS)
@pytest.mark.parametrize(
    ("place", "failed", "cause"),
    [
        ((5e5, 5e6), "failed.gpkg", "No feature could be converted"),
        ((10, 50), "file/failed.gpkg", "Could not create"),
    ],
)
def test_a_refusal(kind, place, failed, cause, tmp_path):
    output = old_output(tmp_path, kind)
    (tmp_path / "file").touch()
    before = snapshot(tmp_path)
    with pytest.raises(QgsProcessingException, match=cause):
        run("project", points([place]), OUTPUT=output, FAILED=str(tmp_path / failed))
    assert snapshot(tmp_path) == before
    assert not open_files(tmp_path)


@pytest.mark.parametrize("kind", ["gpkg", "shp", "table"])
def test_a_file_that_cannot_be_replaced_undoes_the_others(kind, tmp_path, monkeypatch):
    """Windows refuses to replace a file that another program has opened during the run."""
    output, failed = old_output(tmp_path, kind), write_table(tmp_path / "failed.shp", OLD)
    before, real = snapshot(tmp_path), Path.replace

    def replace(path, target):
        if path != target and Path(target).name == "failed.shp":
            raise PermissionError(13, "It is used by another process")
        return real(path, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(staging, "_HOLD_SECONDS", 0.3)
    with pytest.raises(QgsProcessingException, match=r"failed\.shp.*close it there"):
        run("project", points([(10, 50), (10, 95)]), OUTPUT=output, FAILED=failed)
    assert snapshot(tmp_path) == before


@pytest.fixture
def small_disk(tmp_path):
    mount = ["mount", "-t", "tmpfs", "-o", "size=1m", "tmpfs", tmp_path]
    if subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("mounting is not allowed here; test_nothing_lost.py limits the file size")
    yield tmp_path
    subprocess.run(["umount", "--lazy", tmp_path], check=True)


@pytest.mark.parametrize("kind", DESTINATIONS)
def test_a_full_disk(kind, source, small_disk):
    output = old_output(small_disk, kind)
    before = snapshot(small_disk)
    with pytest.raises(QgsProcessingException, match="disk space"):
        run("project", source, OUTPUT=output)
    assert snapshot(small_disk) == before
    assert not open_files(small_disk)
    assert run("project", points([(10, 50)]), OUTPUT=output).xy[0, 0] == 0


def test_a_disk_that_fills_while_a_table_enters_its_geopackage(small_disk):
    output = old_output(small_disk, "table")
    before = snapshot(small_disk)
    with pytest.raises(QgsProcessingException, match=r"replace '.*/out\.gpkg'.*disk space"):
        run("project", points([(10, 50)] * 6000), OUTPUT=output)
    assert snapshot(small_disk) == before


@pytest.mark.parametrize(
    ("kind", "growing"),
    [
        ("gpkg", ".widestrip-*/new/out.gpkg"),
        ("shp", ".widestrip-*/new/out.dbf"),
        ("table", "out.gpkg"),
    ],
)
def test_a_kill(kind, growing, source, profile, tmp_path):
    output = old_output(tmp_path, kind)
    before = snapshot(tmp_path)

    def is_being_written():
        with suppress(OSError):
            return any(path.stat().st_size > 500_000 for path in tmp_path.glob(growing))

    with ThreadPoolExecutor(1) as thread:
        job = thread.submit(profile.run, "widestrip:project", INPUT=source, OUTPUT=output)
        while not (is_being_written() or job.done()):
            time.sleep(0.002)
        # A lock file starts with the id of its process, here the qgis_process started above.
        lock = next(tmp_path.glob(".widestrip-*.lock"))
        os.kill(int(lock.read_text().split()[0]), signal.SIGKILL)
        assert isinstance(job.exception(), RuntimeError)

    if kind == "table":
        # SQLite rolls its journal back when the file is next opened.
        assert sql(output, "PRAGMA integrity_check") == [("ok",)]
        assert table_names(output) == ["other", "out"]
    after = snapshot(tmp_path)
    assert {name: after[name] for name in before} == before
    assert len(after) > len(before)

    assert run("project", points([(10, 50)]), OUTPUT=output).xy[0, 0] == 0
    assert not [name for name in snapshot(tmp_path) if "widestrip" in name or "journal" in name]


@pytest.mark.parametrize(("moved", "expected"), [("old", "old"), ("ready", "new")])
def test_a_kill_between_two_renames_is_mended_by_the_next_run(moved, expected, tmp_path):
    hidden = tmp_path / ".widestrip-0123abcd"
    (hidden / moved).mkdir(parents=True)
    (hidden / moved / "a.dbf").write_text(expected)
    (tmp_path / "a.shp").write_text(expected)
    run("project", points([(10, 50)]), OUTPUT=str(tmp_path / "b.fgb"))
    files = snapshot(tmp_path)
    assert sorted(files) == ["a.dbf", "a.shp", "b.fgb"]
    assert files["a.dbf"].decode() == expected


@pytest.mark.parametrize("exists", [False, True])
def test_two_runs_into_one_file_both_succeed(exists, source, profile, tmp_path):
    path = tmp_path / "all.gpkg"
    if exists:
        write_table(path, OLD, "old")
    with ThreadPoolExecutor(2) as threads:
        outputs = (f"{path}|layername={table}" for table in "ab")
        jobs = [
            threads.submit(profile.run, "widestrip:project", INPUT=source, OUTPUT=each)
            for each in outputs
        ]
    assert [job.exception() for job in jobs] == [None, None]
    assert table_names(path) == ["a", "b", *["old"] * exists]
    for table in ("a", "b", "rtree_a_geom", "rtree_b_geom"):
        assert sql(path, f"SELECT count(*) FROM {table}") == [(COUNT,)]
    assert list(snapshot(tmp_path)) == ["all.gpkg"]
