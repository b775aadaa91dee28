"""A real PostGIS server, which lives in a temporary folder and listens on no port."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
from layers import Log, layer, points, run
from qgis.core import QgsProcessingException, QgsVectorLayer


class Server:
    def __init__(self, folder):
        self.folder = folder
        self._programs = max(
            Path("/usr/lib/postgresql").glob("*/bin"), key=lambda p: int(p.parent.name)
        )

    def call(self, program, *arguments):
        # PostgreSQL refuses to run as root.
        result = subprocess.run(
            [self._programs / program, *arguments],
            user="postgres" if os.geteuid() == 0 else None,
            env={"LC_ALL": "C.UTF-8"},
            cwd=self.folder,
            capture_output=True,
            text=True,
        )
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    def sql(self, statement):
        return self.call(
            "psql", "-h", self.folder, "-U", "owner", "-Atc", statement, "postgres"
        ).splitlines()

    def address(self, table, user="owner", schema="public"):
        name = f'"{schema}"."{table}"' if schema else f'"{table}"'
        return f"dbname='postgres' host={self.folder} user='{user}' table={name} (geom)"

    def output(self, table, **options):
        return f"postgres://{self.address(table, **options)}"

    def layer(self, table):
        return QgsVectorLayer(self.address(table), table, "postgres")

    def tables(self):
        return self.sql("SELECT f_table_name FROM geometry_columns ORDER BY 1")


@pytest.fixture(scope="module")
def running():
    # pytest's own temporary folders are closed to other users.
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        server = Server(folder)
        server.call("initdb", "-D", "data", "-U", "owner", "-A", "trust", "--no-sync")
        settings = (
            f"-k {folder} -c listen_addresses= -c fsync=off -c dynamic_shared_memory_type=mmap"
        )
        server.call("pg_ctl", "-D", "data", "-l", "log", "-o", settings, "-w", "start")
        try:
            server.sql("CREATE EXTENSION postgis; CREATE ROLE guest LOGIN")
            server.sql("GRANT CREATE ON SCHEMA public TO guest")
            yield server
        finally:
            server.call("pg_ctl", "-D", "data", "-m", "immediate", "stop")


@pytest.fixture
def server(running):
    running.sql(
        "CREATE TABLE old (id serial PRIMARY KEY, geom geometry(Point, 4326));"
        "INSERT INTO old (geom) VALUES ('SRID=4326;POINT(9 0)')"
    )
    yield running
    for table in running.tables():
        running.sql(f'DROP TABLE IF EXISTS "{table}" CASCADE')


def assert_unchanged(server):
    assert server.sql("SELECT ST_AsEWKT(geom) FROM old") == ["SRID=4326;POINT(9 0)"]
    assert server.tables() == ["old"]


def test_the_input_table_is_not_overwritten(server):
    server.sql("CREATE VIEW seen AS SELECT * FROM old")
    view = QgsVectorLayer("key='id' " + server.address("seen"), "seen", "postgres")
    query = server.address("(SELECT * FROM old)", schema="")
    query = QgsVectorLayer(f"key='id' {query}", "query", "postgres")
    for source in (server.layer("old"), view, query):
        for options in ({}, {"schema": ""}, {"user": "guest"}):
            with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
                run("project", source, OUTPUT=server.output("old", **options))
    server.sql("DROP VIEW seen")
    assert_unchanged(server)


@pytest.mark.parametrize("table", ["new", "Süd's; --"])
def test_a_table_is_written_and_replaced(table, server):
    for _ in range(2):
        out = run("project", server.layer("old"), STRIP="EPSG:32632", OUTPUT=server.output(table))
    assert not out.log.warnings
    rows = server.sql(f'SELECT ST_AsEWKT(geom, 6), round(scale::numeric, 9) FROM "{table}"')
    assert rows == ["SRID=32632;POINT(500000 0)|0.999600000"]
    assert set(server.tables()) == {"old", table}
    assert not server.sql("SELECT relname FROM pg_class WHERE relname LIKE '%widestrip%'")


def test_a_run_that_does_not_finish_leaves_the_table(server):
    with pytest.raises(QgsProcessingException, match="No feature could be converted"):
        run("project", points([(5e5, 5e6)]), OUTPUT=server.output("old"))
    assert_unchanged(server)
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 5 and log.cancel())
    out = run("project", points([(10, 50)] * 5000), log=log, OUTPUT=server.output("old"))
    assert out.warned("Canceled")
    assert_unchanged(server)


def test_a_table_that_a_view_needs_stays(server):
    server.sql("CREATE VIEW seen AS SELECT id FROM old")
    with pytest.raises(QgsProcessingException, match="other objects depend on it"):
        run("project", points([(10, 50)]), OUTPUT=server.output("old"))
    assert_unchanged(server)


def test_a_custom_strip_keeps_its_crs(server):
    out = run("project", points([(10, 50)]), CENTRAL_MERIDIAN=7.25, OUTPUT=server.output("new"))
    assert not out.log.warnings
    # PostGIS itself takes it back.
    assert server.sql("SELECT ST_AsText(ST_Transform(geom, 4326), 9) FROM new") == ["POINT(10 50)"]
    np.testing.assert_allclose(run("unproject", server.layer("new")).xy, [(10, 50)], atol=1e-11)


def test_a_user_who_may_add_no_crs_is_told_the_remedy(server):
    output = server.output("new", user="guest")
    out = run("project", points([(10, 50)]), CENTRAL_MERIDIAN=7.75, OUTPUT=output)
    assert out.warned("right to insert into spatial_ref_sys")
    assert server.sql("SELECT count(*) FROM new") == ["1"]


def test_z_m_and_fields_that_differ_in_case(server):
    source = layer(["LineStringZM (9 0 1 2, 9 0 3 4)"], fields="h:double,H:double", rows=[[1, 2]])
    run("project", source, STRIP="EPSG:32632", ADD_FACTORS=False, OUTPUT=server.output("new"))
    assert server.sql("SELECT ST_AsText(geom, 6) FROM new") == [
        "LINESTRING ZM (500000 0 1 2,500000 0 3 4)"
    ]
    assert next(server.layer("new").getFeatures()).attributes()[-2:] == [1, 2]


def test_a_connection_that_breaks_while_reading_stops_the_run(server, tmp_path):
    server.sql(
        "INSERT INTO old (geom) SELECT 'SRID=4326;POINT(9 0)' FROM generate_series(1, 20000)"
    )
    log = Log()
    log.progressChanged.connect(
        lambda done: (
            0 < done < 25
            and server.sql(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity "
                "WHERE state = 'idle in transaction'"
            )
        )
    )
    output = tmp_path / "out.gpkg"
    with pytest.raises(QgsProcessingException, match="of the 20001 features"):
        run("project", server.layer("old"), STRIP="EPSG:32632", OUTPUT=str(output), log=log)
    assert not output.exists()


def test_rows_that_were_deleted_after_loading_are_not_missed(server):
    server.sql("INSERT INTO old (geom) VALUES ('SRID=4326;POINT(9 1)')")
    source = server.layer("old")
    assert source.featureCount() == 2
    server.sql("DELETE FROM old WHERE id = 1")
    assert len(run("project", source, STRIP="EPSG:32632").features) == 1
