"""The portable archive, in a root that holds nothing else."""
import os
import platform
import shutil
from pathlib import Path

import pytest
from harness import BUILD, OTHER_TOOLS, ROOT, TOOLS, bases, fasta, need, out, run
from installing import make

# Without root, a user namespace allows chroot.
AS_ROOT = "" if os.geteuid() == 0 else "unshare --map-root-user "
CHROOT = f"{AS_ROOT}{shutil.which('chroot', path=f'{os.defpath}:/usr/sbin')}"
PROGRAMS = {"gz": "gzip", "bgz": "bgzip", "bz2": "bzip2", "xz": "xz", "zst": "zstd"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    need("dpkg-query")
    make("portable")
    name = f"lyndon-{out('lyndon-array --version').split()[-1]}-linux-{platform.machine()}"
    root = tmp_path_factory.mktemp("root")
    out(f"tar -xzf {BUILD}/{name}.tar.gz -C {root}")
    assert os.listdir(root) == [name]
    return root / name


@pytest.fixture
def alone(folder, monkeypatch):
    """The start of a command that runs a portable tool in that root, which is the current folder."""
    monkeypatch.chdir(folder.parent)
    start = f"{CHROOT} . /{folder.name}/bin/"
    if run(f"{CHROOT} / true").returncode != 0:
        pytest.skip("chroot is not allowed here")
    return start


def test_every_tool(alone):
    assert out(f"{alone}lyndon-array", "banana\n") == "1 2 1 2 1 1\n"
    assert out(f"{alone}lyndon-factor", "banana\n") == "b\tan\tan\ta\n"
    assert out(f"{alone}lyndon-runs", ">r\nGACACAT\n") == "r\t1\t6\t2\n"
    assert out(f"{alone}lyndon-bwt", "banana\n") == "annbaa\n"
    Path("banana.txt").write_text("banana\n")
    assert out(f"{alone}lyndon-verify banana.txt", "1 2 1 2 1 1\n").startswith("ok")
    assert run(f"{alone}lyndon-verify banana.txt", "1 1 1 2 1 1\n").returncode == 1
    Path("l.fa").write_text(">l\nGGTCAT" + "AC" * 15 + "NNNNTT\n")
    out(f"{alone}lyndon-trf l.fa 2 7 7 80 10 50 500 -h")
    assert "\n7 36 2 15.0 2 100 0 60 " in Path("l.fa.2.7.7.80.10.50.500.dat").read_text()


@pytest.mark.parametrize("suffix, program", PROGRAMS.items())
def test_compression_in_and_out(alone, suffix, program):
    need(program)
    Path("in.fa").write_text(fasta([("a", bases(150_000)), ("b", "GATTACA")]))
    out(f"{program} -c < in.fa > in.{suffix} && {alone}lyndon-array in.{suffix} -o out.{suffix}")
    assert out(f"{program} -dc < out.{suffix} | lyndon-verify in.fa").startswith("ok: 2 records, 150007 values")


@pytest.mark.parametrize("level", ["portable", "sse4", "avx2", "avx512"])
def test_two_threads_on_each_instruction_set(alone, level):
    Path("long.fa").write_text(fasta([("long", bases(6_000_000))]))
    checked = out(f"LYNDON_SIMD={level} {alone}lyndon-array -t 2 -f u32 long.fa | lyndon-verify -f u32 long.fa")
    assert checked.startswith("ok: 1 record, 6000000 values")


def test_man_finds_the_pages_from_the_path(folder):
    need("man")
    for page in ROOT.glob("man/*.[0-9]"):
        found = run(f"env -u MANPATH PATH={folder}/bin:/usr/bin man -w {page.suffix[1:]} {page.stem}").out
        assert found == f"{folder}/share/man/man{page.suffix[1:]}/{page.name}\n"


def test_contents(folder):
    assert sorted(os.listdir(folder)) == ["bin", "licences", "relink", "share"]
    assert sorted(os.listdir(folder / "bin")) == sorted(TOOLS + OTHER_TOOLS)
    assert (folder / "share/bash-completion/completions/lyndon-runs").exists()
    assert (folder / "share/zsh/site-functions/_lyndon").exists()
    licences = " ".join(os.listdir(folder / "licences"))
    assert all(name in licences for name in ("libc6", "stdc++", "boost", "hwy", "zlib", "bz2", "lzma", "zstd", "LGPL"))


def test_tools_can_be_linked_again(folder):
    out(f"{folder}/relink/relink.sh")
    assert sorted(os.listdir()) == sorted(TOOLS + OTHER_TOOLS)
    assert out("./lyndon-gen lyndon -n 3 | gzip | ./lyndon-array") == "3 2 1\n3 1 1\n"


def test_snakemake_recipe(folder):
    need("snakemake")
    shutil.copytree(folder / "share/doc/lyndon/examples", ".", dirs_exist_ok=True)
    out("mkdir genomes && cp sample.fa genomes/a.fa")
    done = run(f"HOME=$PWD PATH={folder}/bin:/usr/bin snakemake --cores 2")
    assert done.returncode == 0, done.err
    assert Path("runs.bed").read_text() == "genomes/a.fa:chr1\t81\t105\t3\ngenomes/a.fa:chr2\t140\t154\t1\n"
