"""`make deps`, against stand-ins for Debian's programs."""
from pathlib import Path

import pytest
from harness import ROOT, run

APT = """echo "$2" >> calls
if [ "$2" = {step} ] && [ "$(grep -c {step} calls)" = 1 ]; then echo '{complaint}' >&2; exit 100; fi
"""


def deps(step, complaint):
    """The result when no package is there, and apt-get fails the first time that it takes `step`."""
    programs = {"dpkg-query": "exit 1", "id": "echo 0", "apt-get": APT.format(step=step, complaint=complaint)}
    for name, script in programs.items():
        Path(name).write_text(f"#!/bin/sh\n{script}\n")
        Path(name).chmod(0o755)
    done = run(f"PATH=$PWD:$PATH {ROOT}/tools/packaging/deps.sh all")
    return done.returncode, Path("calls").read_text().split(), done.err


@pytest.mark.parametrize("step", ["update", "install"])
def test_waits_for_a_lock(step):
    status, calls, message = deps(step, "E: Could not get lock /var/lib/dpkg/lock-frontend. It is held by process 7")
    assert (status, calls) == (0, ["update", step, "install"])
    assert message.startswith("Waiting") and "held by process 7" in message


def test_does_not_wait_for_another_fault():
    assert deps("install", "E: No such package") == (1, ["update", "install"], "E: No such package\n")
