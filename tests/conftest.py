import gc

import pytest
from hypothesis import HealthCheck, settings


pytest.register_assert_rewrite("exact_solvers", "forms")
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The libraries are loaded by now, and the collector need not walk them again."""
    gc.freeze()
    gc.set_threshold(50_000)


def refuse_a_skip(report):
    if report.skipped:
        report.outcome = "failed"
        report.longrepr = f"no test may skip: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return refuse_a_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return refuse_a_skip((yield))
