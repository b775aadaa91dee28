"""The ZIP is what QGIS's plugin manager and plugin repository expect."""

import configparser
import re
import zipfile

import pytest
from source_tree import ROOT, build_zip, copy_source, run_packager, runtime_files

ADDRESSES = {
    "repository": "https://example.org/wide%20strip",
    "tracker": "https://example.org/issues?state=open",
    "homepage": "https://example.org/#manual",
    "email": "publisher@example.org",
}


def names_in(path):
    with zipfile.ZipFile(path) as archive:
        return archive.namelist()


def metadata_in(path):
    """The metadata, read as qgis.utils reads it."""
    parser = configparser.ConfigParser()
    with zipfile.ZipFile(path) as archive:
        parser.read_string(archive.read("widestrip/metadata.txt").decode())
    return dict(parser["general"])


def test_one_folder_holds_what_runs_and_nothing_else(archive):
    expected = runtime_files() | {"LICENSE", "README.md"}
    names = [name for name in names_in(archive) if not name.startswith("widestrip/docs/")]
    assert sorted(names) == sorted(f"widestrip/{name}" for name in expected)


def test_metadata_describes_a_processing_plugin(archive):
    metadata = metadata_in(archive)
    assert all(metadata[key] for key in ("name", "description", "about", "author"))
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert metadata["hasprocessingprovider"] == "yes"
    assert f"widestrip/{metadata['icon']}" in names_in(archive)


def test_the_zip_and_pip_have_the_same_version(archive):
    pyproject = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    (version,) = re.findall(r'^version = "(.*)"', pyproject, re.MULTILINE)
    assert metadata_in(archive)["version"] == version
    assert archive.name == f"widestrip-{version}.zip"


def test_an_untidy_copy_without_git_gives_the_same_bytes(archive, tmp_path):
    source = copy_source(tmp_path)
    for path in source.rglob("*.py"):
        path.touch()
        path.chmod(0o700)
    (source / "core" / "__pycache__").mkdir()
    for stray in ("core/__pycache__/strip.pyc", "core/._strip.py", "core/strip.py~", "try.py"):
        (source / stray).touch()
    assert run_packager(source=source).returncode == 0
    assert (source / "dist" / archive.name).read_bytes() == archive.read_bytes()


def test_translations_and_models_ship_but_not_translation_sources(tmp_path):
    source = copy_source(tmp_path)
    added = ["i18n/widestrip_fr.qm", "i18n/widestrip_fr.ts", "models/new.model3"]
    for name in added:
        (source / name).parent.mkdir(exist_ok=True)
        (source / name).touch()
    names = names_in(build_zip(tmp_path, source=source))
    assert [f"widestrip/{name}" in names for name in added] == [True, False, True]


def test_addresses_come_from_the_publisher(archive, tmp_path):
    options = [f"--{key}={value}" for key, value in ADDRESSES.items()]
    assert not ADDRESSES.keys() & metadata_in(archive).keys()
    assert metadata_in(build_zip(tmp_path, *options)) == {**metadata_in(archive), **ADDRESSES}


@pytest.mark.parametrize(
    ("option", "value"),
    [("--tracker", "example.org"), ("--homepage", "https://a\nname=b"), ("--email", "nobody")],
)
def test_a_bad_address_is_refused(option, value, tmp_path):
    result = run_packager("--output", tmp_path, option, value)
    assert result.returncode == 2
    assert f"argument {option}" in result.stderr
    assert not list(tmp_path.iterdir())


def test_a_missing_licence_is_refused(tmp_path):
    source = copy_source(tmp_path)
    (source / "LICENSE").unlink()
    result = run_packager(source=source)
    assert result.returncode == 1
    assert "LICENSE" in result.stderr
    assert not (source / "dist").exists()
