"""What a sheet holds in every format, and how it is asked for."""

import json
import re
import zipfile
from html import unescape
from io import BytesIO
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest
from fastapi.testclient import TestClient

import clausewise
from clausewise.sheets import printing, reports
from clausewise.sheets.outline import is_constant, outline_of
from clausewise_api.http.app import create_app

EXAMPLES = Path(__file__).parents[2] / "examples"
SLAB_FILE = EXAMPLES / "jrc-slab.yaml"
SLAB = clausewise.read_case(SLAB_FILE).to_dict()
FORMATS = list(clausewise.REPORT_FORMATS)
MARKUP = '=1+1 <script>&amp; #read("x") $a_b$ \\" ]{0} *@x*'


def text_of(sheet):
    """Without spaces, since each format breaks its lines in its own way."""
    file = BytesIO(sheet.content)
    if sheet.format == "pdf":
        text = "".join(page.extract_text() for page in pypdf.PdfReader(file).pages)
    elif sheet.format == "docx":
        text = "".join(docx.Document(file).element.xpath("//w:t/text() | //m:t/text()"))
    elif sheet.format == "xlsx":
        pages = openpyxl.load_workbook(file, data_only=True)
        text = "".join(str(cell) for page in pages for row in page.values for cell in row if cell is not None)
    else:
        text = unescape(re.sub(r"<[^>]*>", "", sheet.content.decode().partition("<body>")[2]))
    return re.sub(r"[\s\u200b]", "", text)


def lacking(sheet, *phrases):
    text = text_of(sheet)
    return [phrase for phrase in phrases if phrase.replace(" ", "") not in text]


@pytest.mark.parametrize("kind", FORMATS)
def test_every_format_has_the_same_content(kind):
    sheet = clausewise.report(SLAB, format=kind, project="Viaduct 7")
    parts = ["Viaduct 7", SLAB["title"], "Prepared by", "Checked by", "EN 1992-2:2005", sheet.outcome.rulebook, "PASS"]
    parts += ["1848", "by default", "6.2.2(101)", "(6.2.a)", "National values", "recommended", "Unseen:"]
    assert lacking(sheet, *parts, f"{sheet.outcome['shear.V_Rd_c'].value:.0f}") == []


@pytest.mark.parametrize("kind", FORMATS)
def test_every_format_speaks_ukrainian(kind):
    sheet = clausewise.report(SLAB, format=kind, lang="uk")
    title = sheet.outcome["shear.without_links"].record.rule.title.uk
    assert lacking(sheet, "Перевірив", "ВИКОНАНО", "Вихідні дані", "типове значення", title[:20]) == []
    assert lacking(sheet, "Checked by", "by default") == ["Checked by", "by default"]


@pytest.mark.parametrize("kind", FORMATS)
def test_users_text_stays_text(kind):
    added = {"title": MARKUP, "clause": MARKUP, "latex": MARKUP, "formula": "2 * pick_factor"}
    rules = {"own.y": added, "own.pick_factor": {"title": "=A1", "formula": [{"when": 'pick == "=A1&"', "then": 1}]}}
    rules["own.pick"] = {"title": "@SUM(1)", "choices": ["=A1&", "#x"]}
    case = SLAB | {"title": f"{MARKUP}\x00\ud800", "targets": ["own.y"], "inputs": {"pick": "=A1&"}}
    sheet = clausewise.report(case | {"overlay": {"adds": rules}}, format=kind, project=f"+{MARKUP}")
    assert lacking(sheet, MARKUP, f"+{MARKUP}", "=A1&") == []
    assert kind != "html" or b"<script" not in sheet.content
    if kind == "xlsx":
        cells = [cell for page in openpyxl.load_workbook(BytesIO(sheet.content)) for row in page for cell in row]
        assert {cell.data_type for cell in cells if str(cell.value).startswith(("=1+1", "=A1", "@SUM"))} == {"s"}


def test_html_is_one_file_with_mathml():
    page = clausewise.report(EXAMPLES / "t-beam.yaml").content.decode()
    assert "<mfrac>" in page
    assert {source[:15] for source in re.findall(r'(?:src|href)="([^"]*)', page)} == {"data:image/png;"}


def test_word_has_native_equations_and_page_numbers():
    file = zipfile.ZipFile(BytesIO(clausewise.report(SLAB, format="docx").content))
    assert b"<m:rad>" in file.read("word/document.xml")
    assert b'w:instr="PAGE"' in file.read("word/footer1.xml")


def test_word_has_real_headings_and_starts_each_verification_on_a_new_page():
    sheet = clausewise.report({"title": "Two slabs", "cases": {"north": SLAB, "south": SLAB}}, format="docx")
    paragraphs = docx.Document(BytesIO(sheet.content)).paragraphs
    titles = [own for own in paragraphs if own.style.name == "Heading 1"]
    assert [bool(own.paragraph_format.page_break_before) for own in titles] == [False, True, True]
    assert titles[0].text == "Two slabs"
    assert "1.1  Summary" in [own.text for own in paragraphs if own.style.name == "Heading 2"]


def test_pdf_numbers_its_pages_and_holds_the_spectrum():
    inputs = {"a_gR": 2, "importance_class": "II", "ground_type": "B", "spectrum_type": 1, "T": 1}
    sheet = clausewise.report({"standard": "EN1998-2", "targets": "spectrum.S_e", "inputs": inputs}, format="pdf")
    pages = pypdf.PdfReader(BytesIO(sheet.content)).pages
    assert lacking(sheet, f"Page 1 of {len(pages)}", "Response spectra") == []
    assert sum(len(page.images) for page in pages) == 1


def test_pdf_numbers_its_pages_in_ukrainian():
    assert lacking(clausewise.report(SLAB, format="pdf", lang="uk"), "Сторінка 1 з") == []


def test_a_ukrainian_sheet_describes_a_kernel_s_result_in_ukrainian():
    sheet = clausewise.report(EXAMPLES / "t-beam.yaml", lang="uk", plots=False)
    step = sheet.outcome["bending.failure"]
    assert lacking(sheet, step.record.value.describe("uk"), step.shown) == [step.shown]


def test_annex_values_stand_with_their_sources_and_warnings():
    sheet = clausewise.report(SLAB | {"annex": "DE", "inputs": SLAB["inputs"] | {"RH": 70}})
    sources = [source for step in sheet.outcome.trace if step.origin == "annex" for source in step.credit.source]
    assert sources
    assert lacking(sheet, "annex DE", "unused-input", *sources) == []


def test_what_a_person_must_confirm_is_listed():
    overlay = {"adds": {"own.seen": {"title": "The bars were inspected", "confirm": True}}}
    sheet = clausewise.report(SLAB | {"targets": ["own.seen"], "inputs": {}, "overlay": overlay})
    assert lacking(sheet, "TO CONFIRM", "Confirmed by", "The bars were inspected") == []


@pytest.mark.parametrize("name", ["tank-wall", "isolated-bridge"])
def test_every_step_is_worked_once_and_after_what_it_uses(name):
    result = clausewise.run(EXAMPLES / f"{name}.yaml")
    outline = outline_of(result)
    steps = [step for _, own in outline.sections for step in own]
    assert sorted(step.id for step in steps) == sorted(
        step.id for step in result.trace if not is_constant(step) and not step.is_group
    )
    numbers = outline.numbers
    early = [step.id for step in steps if any(numbers.get(used, 0) > numbers[step.id] for used in step.uses)]
    assert [name for name in early if not result[name].record.iterations] == []


@pytest.mark.parametrize("kind", FORMATS)
def test_a_project_begins_with_its_register_and_names_what_is_refused(kind):
    cases = {"north": SLAB, "south": SLAB | {"inputs": SLAB["inputs"] | {"d": -1}}}
    sheet = clausewise.report({"title": "Two slabs", "cases": cases}, format=kind)
    text = text_of(sheet)
    assert sheet.outcome.status == "refused"
    assert text.index("Registerofverifications") < text.index("south") < text.index("Fingerprint")
    assert lacking(sheet, "REFUSED", sheet.outcome["south"].problems[0].message) == []


def test_the_command_writes_the_sheet_even_if_a_check_fails(cli, tmp_path):
    status, out, _ = cli("report", SLAB_FILE, "-o", tmp_path / "s.PDF", "--set", "V_Ed=400", "--json")
    assert (status, json.loads(out)["status"]) == (1, "fail")
    assert (tmp_path / "s.PDF").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("options", [("-o", "s.txt"), ("-o", "no/s.html"), ("-o", "s.html", "--set", "d=-1")])
def test_bad_input_leaves_an_older_sheet_as_it_was(cli, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    Path("s.html").write_text("older")
    assert cli("report", SLAB_FILE, *options)[0] == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"s.html": "older"}


def test_an_input_is_never_written_over(cli, refused, tmp_path):
    case = tmp_path / "case.html"
    case.write_bytes(SLAB_FILE.read_bytes())
    assert cli("report", case, "-o", case)[0] == 2
    assert "value" in refused(clausewise.report, case, case)
    assert "value" in refused(clausewise.report, {"cases": [str(case)]}, case)
    assert case.read_bytes() == SLAB_FILE.read_bytes()


def test_limits_and_a_missing_extra_are_named(refused, monkeypatch):
    assert refused(clausewise.report, SLAB | {"title": "x" * 501})["limit"][0].name == "title"
    monkeypatch.setattr(printing, "STEPS", 5)
    assert refused(clausewise.report, SLAB)["limit"][0].name == "steps"
    monkeypatch.setattr(reports, "find_spec", lambda _: None)
    assert "clausewise[sheets]" in refused(clausewise.report, SLAB, format="pdf")["missing"][0].message


@pytest.mark.parametrize("kind", FORMATS)
def test_the_route_answers_with_the_file(kind):
    answer = TestClient(create_app(), "http://localhost").post(f"/v1/report?format={kind}&lang=uk", json=SLAB)
    assert answer.headers["content-type"] == clausewise.REPORT_FORMATS[kind]
    assert answer.headers["content-disposition"] == f'attachment; filename="sheet.{kind}"'
    assert lacking(clausewise.Report(kind, answer.content, None), "ВИКОНАНО") == []


@pytest.mark.parametrize(("query", "body"), [("?format=odt", SLAB), ("", {"cases": ["a.yaml"]}), ("", "a.yaml")])
def test_the_route_refuses_other_formats_and_any_file_name(query, body):
    assert TestClient(create_app(), "http://localhost").post(f"/v1/report{query}", json=body).status_code == 422
