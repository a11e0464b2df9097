"""The workbench rounds a utilisation exactly as the library does."""

import random

import clausewise

NEAR_ONE = [1.0, 1 + 1e-13, 1 + 9e-13, 1 + 2e-12, 1.0000001, 1.0004, 1.0005, 1.001, 0.9995, 0.9996]
LARGE = [999.9, 999.9996, 1000.0, 9999.5, 1e6, 9_999_999.4, 9_999_999.5, 1e7, 1.23456e12, 1e30]
HALVES = [0.0625, 0.1875, 1.0625, 1234.5, 1235.5, 12_345_000.0]  # JavaScript's own toFixed rounds these upwards


def test_the_workbench_and_the_library_give_the_same_text(page):
    chance = random.Random(1)
    ratios = [None, 0.0, 1e-9, -0.25, *NEAR_ONE, *LARGE, *HALVES]
    ratios += [10 ** chance.uniform(-4, 9) for _ in range(200)]
    ratios += [1 + 10 ** chance.uniform(-14, -2) for _ in range(200)]
    page.goto("")
    script = "async (ratios) => ratios.map((await import('/workbench/base/utilisation.js')).utilisationText)"
    assert page.evaluate(script, ratios) == [clausewise.utilisation_text(ratio, 3) for ratio in ratios]
