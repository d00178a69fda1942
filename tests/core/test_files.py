import pytest

from wverify.core.errors import InputError, OutputError
from wverify.core.files import atomic_writer, write_lines


def test_an_interrupted_write_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "result"
    write_lines(path, ["old"])
    with pytest.raises(KeyboardInterrupt), atomic_writer(path) as stream:
        stream.write(b"new")
        raise KeyboardInterrupt
    assert path.read_text() == "old\n"
    assert list(tmp_path.iterdir()) == [path]


def test_an_input_is_not_overwritten_under_another_name(tmp_path):
    source, link = tmp_path / "source", tmp_path / "link"
    source.write_text("kept")
    link.symlink_to(source)
    with pytest.raises(InputError, match="overwrite the input"):
        write_lines(link, ["lost"], inputs=[source])
    assert source.read_text() == "kept"


@pytest.mark.parametrize("name", [".", "missing/result"])
def test_an_impossible_destination_is_explained(tmp_path, name):
    with pytest.raises(OutputError, match="directory"):
        write_lines(tmp_path / name, [])
