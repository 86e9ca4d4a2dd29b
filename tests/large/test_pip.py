"""pip straight from a repository or a source distribution, which compiles the whole library again."""
import pytest
from harness import ROOT, need
from installing import check_package, make_sdist


def test_install_from_a_git_url():
    need("git")
    if not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    check_package(f"git+file://{ROOT}#subdirectory=lib/python")


def test_install_from_the_source_distribution():
    check_package(make_sdist())
