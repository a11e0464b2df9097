"""The manual's test notices a page that is wrong."""

import pytest
from manual import broken_links, page_faults, shows

PAGE = """
```console
$ clausewise eval EN1992-2 shear.without_links f_ck=35 b_w=1000 d=360 A_sl=1848 V_Ed=250  # exits 1
shear.without_links  FAIL  1.27
...
C_Rd_c = 0.18 / gamma_c = 0.18 / 1.5 = 0.12
```

```python
third = 1 / 3
print(third)  # -> 0.333...
for word in ("pass", "fail"):
    print(word)
# -> pass
# -> fail
```
"""


def test_a_true_page_has_no_fault(cli):
    assert page_faults(PAGE, cli) == []


@pytest.mark.parametrize(
    ("true", "false", "fault"),
    [
        ("1.27", "1.28", "The page shows"),
        ("= 0.12", "= 0.1", "The page shows"),
        ("FAIL", "PASS", "The page shows"),
        ("\n...\n", "\n", "The page shows"),
        ("exits 1", "exits 2", "exits with 1, not 2"),
        ("# exits 1", "", "exits with 1, not 0"),
        ("shear.without_links  FAIL  1.27\n...\nC_Rd_c = 0.18 / gamma_c = 0.18 / 1.5 = 0.12", "...", "must show"),
        ("$ clausewise", "$ clauswise", "Only clausewise"),
        ("0.333...", "0.334...", "The page shows"),
        ("0.333...", "0.333", "The page shows"),
        ("# -> 0.333...", "# 0.333...", "must show"),
        ("1 / 3", "1 / 3  # -> 0.5", "The page shows"),
        ("# -> fail", "# -> pass", "The page shows"),
    ],
)
def test_a_wrong_figure_verdict_or_exit_status_is_a_fault(true, false, fault, cli):
    (found,) = page_faults(PAGE.replace(true, false), cli)
    assert fault in found


@pytest.mark.parametrize(
    ("shown", "matches"),
    [
        ("a PASS\n  0.76 b", True),
        ("a ... 1.10", True),
        ("b FAIL 1.1...", True),
        ("b FAIL ... a PASS", False),
        ("a PASS 0... 1.10", False),
        ("a FAIL", False),
        ("ASS 0.76", False),
        ("a PASS 0x76", False),
    ],
)
def test_shown_words_match_whole_and_in_order(shown, matches):
    assert shows(shown, "a   PASS  0.76\nb   FAIL  1.10\n") is matches


def test_a_link_needs_its_file_and_its_heading(tmp_path):
    (tmp_path / "b.md").write_text("## Solve, `rank`\n## Limits\n## Limits\n```yaml\n# comment\n```\n", "utf-8")
    good = ["b.md", "b.md#solve-rank", "b.md#limits-1", "#власний-додаток"]
    bad = ["c.md", "b.md#comment", "b.md#limits-2", "#limits"]
    (tmp_path / "a.md").write_text("# Власний додаток\n" + " ".join(f"[x]({link})" for link in good + bad), "utf-8")
    assert broken_links(tmp_path / "a.md") == bad
