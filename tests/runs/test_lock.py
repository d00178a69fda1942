from contextlib import closing
from pathlib import Path, PureWindowsPath

from wverify.runs.lock import acquire, is_locked, sqlite_uri


def test_a_windows_share_has_no_host_in_its_uri():
    share, drive = PureWindowsPath(r"\\server\share\a b"), PureWindowsPath(r"C:\a")
    assert sqlite_uri(share, "ro") == "file:////server/share/a%20b?mode=ro"
    assert sqlite_uri(drive, "rw") == "file:///C:/a?mode=rw"


def test_sqlite_opens_such_a_uri_whatever_the_name(tmp_path):
    folder = Path(f"/{tmp_path}") / "a?b#c%41 é"
    with closing(acquire(folder)):
        assert is_locked(folder)
    assert not is_locked(folder)
