"""The OpenAPI document is made from the library's answer types."""

import json
import re
import subprocess
import sys

from clausewise.answers.calculation import CaseDict, ResultDict, StepDict
from clausewise_api import create_app

DOCUMENT = create_app().openapi()
SCHEMAS = DOCUMENT["components"]["schemas"]


def test_a_type_is_published_without_its_suffix_and_with_its_keys_and_descriptions():
    result, step = SCHEMAS["Result"], SCHEMAS["Step"]
    assert list(result["properties"]) == list(ResultDict.__annotations__)
    assert (result["description"], result["additionalProperties"]) == (ResultDict.__doc__, False)
    assert result["properties"]["rulebook"]["description"] == "The fingerprint of the rules."
    assert set(step["required"]) == StepDict.__required_keys__


def test_no_two_types_share_a_name():
    assert [name for name in SCHEMAS if name.endswith("Dict")] == []


def test_every_reference_leads_to_a_component_and_every_component_is_used():
    assert set(re.findall(r'"#/components/schemas/([^"]+)"', json.dumps(DOCUMENT))) == set(SCHEMAS)


def test_a_case_has_the_same_keys_as_a_request_and_as_an_answer():
    assert list(SCHEMAS["Case"]["properties"]) == list(CaseDict.__annotations__)
    assert set(SCHEMAS["Case"]["required"]) == CaseDict.__required_keys__


def test_the_service_is_imported_only_when_create_app_is_used():
    program = (
        "import sys, clausewise_api, clausewise_api.cli.main; before = 'fastapi' in sys.modules; "
        "print(before, type(clausewise_api.create_app()).__name__)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["False", "FastAPI"]
