"""An output that cannot be written is refused, in both languages."""

from clausewise.render.drafts import draft_of


def write(path):
    with draft_of(path) as draft:
        draft.write_text("new")


def test_a_missing_folder_is_named_as_the_reason(tmp_path, refused):
    (problem,) = refused(write, tmp_path / "none" / "a.txt")["value"]
    assert problem.message.endswith("a.txt cannot be written: No such file or directory.")
    assert "не вдається записати" in problem.say("uk") and "No such" not in problem.say("uk")


def test_a_folder_cannot_be_the_output(tmp_path, refused):
    (problem,) = refused(write, tmp_path)["value"]
    assert "is not a plain file" in problem.message and "не є звичайним файлом" in problem.say("uk")
