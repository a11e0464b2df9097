# The public names. Each is imported when it is first used, so that a command starts with only what it needs.
from .aids.pictures import pictures_of
from .aids.rectangle_table import design_table, design_table_basis
from .aids.section_plot import plot_section
from .cases.comparison import Cause, Column, Comparison
from .cases.saved import recheck, snapshot
from .catalogue.annex_choices import describe_annex, diff_annexes
from .catalogue.annex_template import new_annex
from .catalogue.export import export_database
from .catalogue.lint import LintReport, lint
from .catalogue.listing import annex_code, annexes, coverage, standards
from .catalogue.search import search
from .compile.runtime import Verdict
from .evaluate.compiled import Compiled
from .evaluate.inputs.needs import Inputs, Need
from .evaluate.trace.steps import Step
from .explore.curves import Curves
from .explore.influences import Influence, Sensitivity, sensitivity
from .explore.solving import Solution, solve
from .explore.sweep import plot
from .language.bounds import CASE_BYTES
from .language.problems import InputError, Problem
from .language.rule import Rule
from .projects.register import ProjectComparison, Register, Verification
from .projects.running import compare
from .read.case import Case, case_from, is_project, read_case
from .read.documents import parse_document, read_document
from .read.project import Project, project_from, read_project
from .read.schema import json_schema
from .render.calculation import reference, utilisation_text, working
from .render.graph import Plan
from .render.result import Result
from .rulebook import Rulebook, load, load_case, run, run_case, run_project
from .sheets.reports import REPORT_FORMATS, Report, report
from .symbolic.closed_form import ClosedForm
from .tables.files import TableFile, TableLimits
from .tables.result import TableResult
from .tables.table import describe_table, run_table
from .version import __version__
from .words.browser import translations
from .words.text import Text, counted, joined, marked, phrase, word

__all__ = [
    "CASE_BYTES",
    "REPORT_FORMATS",
    "Case",
    "Cause",
    "ClosedForm",
    "Column",
    "Comparison",
    "Compiled",
    "Curves",
    "Influence",
    "InputError",
    "Inputs",
    "LintReport",
    "Need",
    "Plan",
    "Problem",
    "Project",
    "ProjectComparison",
    "Register",
    "Report",
    "Result",
    "Rule",
    "Rulebook",
    "Sensitivity",
    "Solution",
    "Step",
    "TableFile",
    "TableLimits",
    "TableResult",
    "Text",
    "Verdict",
    "Verification",
    "__version__",
    "annex_code",
    "annexes",
    "case_from",
    "compare",
    "counted",
    "coverage",
    "describe_annex",
    "describe_table",
    "design_table",
    "design_table_basis",
    "diff_annexes",
    "export_database",
    "is_project",
    "joined",
    "json_schema",
    "lint",
    "load",
    "load_case",
    "marked",
    "new_annex",
    "parse_document",
    "phrase",
    "pictures_of",
    "plot",
    "plot_section",
    "project_from",
    "read_case",
    "read_document",
    "read_project",
    "recheck",
    "reference",
    "report",
    "run",
    "run_case",
    "run_project",
    "run_table",
    "search",
    "sensitivity",
    "snapshot",
    "solve",
    "standards",
    "translations",
    "utilisation_text",
    "word",
    "working",
]
