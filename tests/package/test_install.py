"""Installing, packaging, and building other programs against the result."""
import json
import re
import shutil
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from harness import BUILD, OTHER_TOOLS, ROOT, TOOLS, need, out, run
from installing import make

PROGRAM = """#include <lyndon/lyndon.hpp>
int main() {
  std::vector<std::uint32_t> lambda(3);
  lyndon::lyndon_array("aba", lambda);
  return lambda != std::vector<std::uint32_t>{2, 1, 1};
}
"""


def files_in(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir())


def prose_of(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose_of(page))
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def broken_links(prefix):
    """The relative links and pictures, in all Markdown under the prefix, that lead to nothing under it."""
    broken = []
    for page in sorted(prefix.rglob("*.md")):
        prose = re.sub(r"`[^`]*`", "", prose_of(page))
        # Links in line, definitions of references, and HTML.
        for link in re.findall(r"""(?m)(?:\]\(|^\[[^]]+\]: +|\b(?:href|src)=["'])([^\s)"']+)""", prose):
            url = urlsplit(link)
            if url.scheme or url.netloc:
                continue
            target = (page.parent / unquote(url.path or page.name)).resolve()
            found = target.exists() and target.is_relative_to(prefix.resolve())
            if not found or (url.fragment and target.suffix == ".md" and url.fragment not in anchors_of(target)):
                broken.append(f"{page.relative_to(prefix)}: {link}")
    return broken


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """An installation that has since been moved."""
    folder = tmp_path_factory.mktemp("prefix")
    make(f"install DESTDIR={folder}/stage PREFIX=/opt/first")
    return Path(shutil.move(folder / "stage/opt/first", folder / "moved"))


def build_with_cmake(lines, options):
    Path("main.cpp").write_text(PROGRAM)
    Path("CMakeLists.txt").write_text(
        f"cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\n{lines}\n"
        "add_executable(user main.cpp)\ntarget_link_libraries(user lyndon::lyndon)\n"
    )
    done = run(f"cmake -B b {options} && env -u MAKEFLAGS cmake --build b -j2 && b/user", timeout=600)
    assert done.returncode == 0, done.out + done.err


def test_tools_use_the_library_beside_them(prefix):
    for tool in TOOLS:
        assert f"{prefix}/bin/../lib/liblyndon.so.1" in out(f"ldd {prefix}/bin/{tool}")
    assert out(f"{prefix}/bin/lyndon-array", "banana\n") == "1 2 1 2 1 1\n"


def test_pages_and_completions_are_there(prefix):
    wanted = [f"share/man/man{page.suffix[1:]}/{page.name}" for page in ROOT.glob("man/*.[0-9]")]
    wanted += [f"share/bash-completion/completions/{tool}" for tool in TOOLS + OTHER_TOOLS]
    wanted += [f"bin/{tool}" for tool in OTHER_TOOLS]
    wanted += ["share/zsh/site-functions/_lyndon", "share/doc/lyndon/examples/Snakefile"]
    assert set(wanted) <= set(files_in(prefix))


def test_links_of_the_installed_documents_work(prefix):
    assert (prefix / "share/doc/lyndon/README.md").read_text() == (ROOT / "README.md").read_text()
    assert broken_links(prefix) == []


def test_broken_links_are_noticed():
    Path("doc/more").mkdir(parents=True)
    Path("outside").touch()
    Path("doc/a.md").write_text("# A b\n[x](more/b.md) [x](#a-b) [x](https://example.org) `[&](x)` ![x](lost.svg)\n")
    Path("doc/more/b.md").write_text('[x](../a.md#c) [x](../../outside) <img src="lost.png">\n\n[x]: lost.md\n')
    in_b = ["../a.md#c", "../../outside", "lost.png", "lost.md"]
    assert broken_links(Path("doc")) == ["a.md: lost.svg", *(f"more/b.md: {link}" for link in in_b)]


def test_library_exports_only_what_its_headers_declare(prefix):
    library = prefix / "lib/liblyndon.so"
    headers = "".join(path.read_text() for path in (prefix / "include/lyndon").iterdir())
    symbols = [line.split(" ", 2)[2] for line in out(f"nm -DC --defined-only {library}").splitlines()]
    assert "lyndon_array_u32" in symbols
    for symbol in symbols:
        path = re.match(r"(?:.* for )?([\w:~]+)", symbol).group(1).split("::")
        assert path[0].startswith("lyndon") and all(part in headers for part in path) and "State" not in path, symbol
    dynamic = out(f"readelf -d {library}")
    assert "[liblyndon.so.1]" in dynamic and "boost" not in dynamic


def test_c_program_with_pkg_config(prefix):
    need("pkg-config", "cc")
    Path("main.c").write_text(
        "#include <lyndon/lyndon.h>\n"
        'int main(void) { uint32_t a[2]; return lyndon_array_u32((const uint8_t *)"ab", 2, a, 0) || a[0] != 2; }\n'
    )
    flags = "$(pkg-config --cflags --libs lyndon) -Wl,-rpath,$(pkg-config --variable=libdir lyndon)"
    compile = f"cc -std=c99 -Wall -Wextra -pedantic -Werror main.c {flags} -o main"
    out(f"export PKG_CONFIG_PATH={prefix}/lib/pkgconfig && {compile} && env -u LD_LIBRARY_PATH ./main")


def test_older_standard_gives_one_error(prefix):
    def errors(header):
        done = run(f"c++ -std=c++17 -fsyntax-only -I{prefix}/include -x c++ -", f"#include <lyndon/{header}>\n")
        return re.findall(r"error: .*", done.err)

    (only,) = errors("lyndon.hpp")
    assert "-std=c++20" in only
    assert errors("array.hpp")[0] == errors("words.hpp")[0] == only and errors("lyndon.h") == []


def test_find_package(prefix):
    build_with_cmake("find_package(lyndon 1.0 REQUIRED)", f"-DCMAKE_PREFIX_PATH={prefix}")


def test_fetch_content_needs_no_other_packages():
    others = ("GTest", "benchmark", "Boost", "Python3")
    absent = " ".join(f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in others)
    build_with_cmake(
        f"include(FetchContent)\nFetchContent_Declare(lyndon SOURCE_DIR {ROOT})\nFetchContent_MakeAvailable(lyndon)",
        f"{absent} -DCMAKE_UNITY_BUILD=ON -DCMAKE_CXX_FLAGS=-DHWY_COMPILE_ONLY_STATIC",  # these two save time
    )


def test_uninstall_removes_ours_and_nothing_else(tmp_path):
    place = tmp_path / "a prefix"
    (place / "bin").mkdir(parents=True)
    (place / "bin/other").touch()
    make(f"install PREFIX='{place}'")
    assert "bin/lyndon-array" in files_in(place)
    make(f"uninstall PREFIX='{place}'")
    assert files_in(place) == ["bin/other"] and not list(place.rglob("*lyndon*"))


def test_debian_package():
    need("dpkg-shlibdeps")
    make("package")
    package = max(BUILD.glob("lyndon_*.deb"), key=lambda path: path.stat().st_mtime)
    depends = out(f"dpkg-deb -f {package} Depends")
    assert all(name in depends for name in ("libisal", "libboost-program-options"))
    assert "-dev" not in depends
    assert out(f"dpkg-deb -x {package} root && root/usr/bin/lyndon-factor", "banana\n") == "b\tan\tan\ta\n"
    licences = " ".join(files_in(Path("root/usr/share/doc/lyndon/licences")))
    assert all(name in licences for name in ("hwy", "zstd", "bz2", "lzma", "boost", "stdc++"))
    assert Path("root/usr/share/doc/lyndon/README.md").exists() and broken_links(Path("root/usr")) == []


def test_debug_build_lists_every_source_for_editors():
    make(f"debug BUILD={Path.cwd()}/b TARGETS=lyndon_deflate_isal")
    listed = {entry["file"] for entry in json.loads(Path("b-debug/compile_commands.json").read_text())}
    sources = {str(path) for folder in ("lib", "tools") for path in (ROOT / folder).rglob("*.cpp")}
    assert len(sources) > 100 and sources <= listed
