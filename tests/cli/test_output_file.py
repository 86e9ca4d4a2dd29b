"""What -o does to descriptors, and to files that are hard to replace."""
import os
import signal
import socket
import subprocess
from pathlib import Path

import pytest
from harness import need, out, refused, run

PATIENCE = 60  # seconds; it only bounds a hang
TEXT, RESULT, OLD = "banana\n", "1 2 1 2 1 1\n", "an older and longer result\n"
BAD_TEXT = ">a\nGATTACA\n>b\nA>\n"

# Root, but with the rights of any user, and in the group 4321.
UNPRIVILEGED = "setpriv --groups 4321 --inh-caps=-all --bounding-set=-all"

# A file system that lacks what LACKS names, and that refuses to rename what is not on the disk yet.
SHIM = r"""
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int synced;
static int lacks(const char* what) { return strstr(getenv("LACKS"), what) != NULL; }
static int refuse(int cause) { errno = cause; return -1; }

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int mode = va_arg(rest, int);
  va_end(rest);
  if ((flags & O_TMPFILE) == O_TMPFILE && lacks("tmpfile")) return refuse(EOPNOTSUPP);
  return syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}
int fsync(int file) {
  synced = 1;
  return lacks("disk") ? refuse(EIO) : 0;
}
int rename(const char* from, const char* to) {
  if (!synced) abort();
  return lacks("rename") ? refuse(EBUSY) : syscall(SYS_renameat2, AT_FDCWD, from, AT_FDCWD, to, 0);
}
int fallocate(int file, int mode, off_t start, off_t size) {
  if (lacks("peace")) kill(getpid(), SIGTERM);
  return refuse(lacks("space") ? ENOSPC : EOPNOTSUPP);
}
"""


@pytest.fixture(scope="module")
def lacking(tmp_path_factory):
    """Gives the start of a command that runs on such a file system."""
    need("cc")
    shim = tmp_path_factory.mktemp("shim") / "shim.so"
    out(f"cc -D_GNU_SOURCE -U_FORTIFY_SOURCE -shared -fPIC -x c -o {shim} -", SHIM)
    asan = os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0"
    return lambda what: f"env LD_PRELOAD={shim} ASAN_OPTIONS={asan} LACKS={what}"


def need_to(what, command):
    if run(command).returncode != 0:
        pytest.skip(f"this user or system cannot {what}")


def old_file(name="old", mode=0o644, owner=None):
    Path(name).write_text(OLD)
    if owner:
        need_to("give files away and drop rights", f"chown {owner} {name} && {UNPRIVILEGED} lyndon-array --version")
    Path(name).chmod(mode)
    return Path(name)


def rights(path):
    status = path.stat()
    return status.st_uid, status.st_gid, status.st_mode, {key: os.getxattr(path, key) for key in os.listxattr(path)}


@pytest.mark.parametrize(
    "name, number",
    [("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev//./stdout", 1), ("/dev/fd/1", 1), ("/dev/fd/7", 7)]
    + [("/proc/self/fd/1", 1), ("/proc/thread-self/fd/7", 7), ("/proc/$BASHPID/fd/7", 7), ("/proc/$$/fd/7", 7)]
    + [("/proc/$BASHPID/task/$BASHPID/fd/2", 2), ("link", 1), ("sub/link", 1), ("fds/7", 7), ("fds/../fd/7", 7)]
    + [("devices/stderr", 2)],
)
@pytest.mark.parametrize("arrow, kept", [(">", ""), (">>", OLD)])
def test_any_name_of_a_descriptor_writes_to_it(name, number, arrow, kept):
    out("ln -s /dev/stdout link; mkdir sub; ln -s ../link sub/link; ln -s /proc/self/fd fds; ln -s /dev devices")
    log = old_file("log")
    say = f">&{number} echo"
    out(f"exec {number}{arrow}log; {say} before; (exec lyndon-array -o {name}); {say} after", TEXT)
    assert log.read_text() == f"{kept}before\n{RESULT}after\n"


def test_descriptors_of_other_kinds():
    near, far = socket.socketpair()
    with near, far:
        command = ["lyndon-array", "-o", f"/dev/fd/{far.fileno()}"]
        subprocess.run(command, input=TEXT.encode(), pass_fds=[far.fileno()], check=True, timeout=PATIENCE)
        assert near.recv(100).decode() == RESULT
    assert out("exec 7>gone; rm gone; lyndon-array -o /proc/self/fd/7; cat /dev/fd/7", TEXT) == RESULT
    assert "/dev/fd/7: cannot write: Bad file descriptor" in refused("lyndon-array -o /dev/fd/7", TEXT)
    assert os.listdir() == []


@pytest.mark.parametrize(
    "command", ["exec 7>>old; lyndon-array -o /proc/$$/fd/7 7>&-", "lyndon-array -o /dev/fd/7 7<old"]
)
def test_a_descriptor_that_cannot_be_shared_is_appended_to(command):
    old = old_file()
    out(f"{command}; true", TEXT)
    assert old.read_text() == OLD + RESULT


def test_a_folder_called_fd_is_like_any_other():
    assert out("mkdir fd; lyndon-array -o fd/1", TEXT) == ""
    assert Path("fd/1").read_text() == RESULT


@pytest.mark.parametrize(
    "user, owner, folder_mode, replaced",
    [("", "1234:4321", 0o777, True), (UNPRIVILEGED, "0:4321", 0o777, True), (UNPRIVILEGED, "0:999", 0o777, False)]
    + [(UNPRIVILEGED, "1234:4321", 0o777, False), (UNPRIVILEGED, "1234:4321", 0o1777, False)],
)
def test_owner_and_group_stay_and_a_failed_run_changes_nothing(user, owner, folder_mode, replaced):
    os.mkdir("shared")
    old = old_file("shared/old", 0o660, owner)
    out(f"chown 1234 shared; chmod {folder_mode:o} shared")
    before, inode = rights(old), old.stat().st_ino
    refused(f"{user} lyndon-array -o {old}", BAD_TEXT)
    assert old.read_text() == OLD
    out(f"{user} lyndon-array -o {old}", TEXT)
    assert (old.read_text(), rights(old), os.listdir("shared")) == (RESULT, before, ["old"])
    assert (old.stat().st_ino != inode) == replaced


@pytest.mark.parametrize("acl", ["-m u:1234:rw,g::-,m::rw old", "-d -m u:1234:rw ."])
def test_acl_and_attributes_stay_and_none_is_gained(acl):
    need("setfacl")
    old = old_file(mode=0o2640)
    need_to("set ACLs", f"setfacl {acl}")
    try:
        os.setxattr(old, "user.origin", b"run\0 7")
    except OSError:
        pytest.skip("this file system has no extended attributes")
    before, inode = rights(old), old.stat().st_ino
    out("lyndon-array -o old", TEXT)
    assert (old.read_text(), rights(old)) == (RESULT, before) and old.stat().st_ino != inode


def test_other_hard_links_keep_the_old_content():
    old = old_file()
    os.link(old, "snapshot")
    out("lyndon-array -o old", TEXT)
    assert (old.read_text(), Path("snapshot").read_text()) == (RESULT, OLD)


@pytest.mark.parametrize("text, result", [(TEXT, RESULT), ("", "")])
def test_file_in_a_read_only_folder(text, result):
    user = UNPRIVILEGED if os.geteuid() == 0 else ""
    need_to("drop rights", f"{user} lyndon-array --version")
    old = old_file()
    old_file("locked", 0o444)
    os.chmod(".", 0o555)
    for name in ("new", "locked"):
        assert f"{name}: cannot write: Permission denied" in refused(f"{user} lyndon-array missing -o {name}")
    refused(f"{user} lyndon-array missing -o old")
    assert old.read_text() == OLD
    out(f"{user} lyndon-array -o old", text)
    assert old.read_text() == result


@pytest.mark.parametrize("folder", ["size=4k", "ro"])
def test_bind_mounted_file_needs_no_room_in_its_folder(folder):
    need_to("mount", "unshare -rm mount -t tmpfs none .")
    old = old_file()
    mounts = f"mkdir in; mount -t tmpfs none in; touch in/x; mount --bind old in/x; mount -o remount,{folder} in"
    out(f"unshare -rm sh -ec '{mounts}; lyndon-array -o in/x'", TEXT * 9000)
    assert old.read_text() == RESULT * 9000


@pytest.mark.parametrize("lack", ["nothing", "tmpfile", "rename", "tmpfile,rename"])
@pytest.mark.parametrize("name", ["old", "new"])
def test_the_result_is_synced_and_arrives_whatever_is_lacking(lacking, lack, name):
    old_file()
    out(f"{lacking(lack)} lyndon-array -o {name}", TEXT * 50_000)
    assert Path(name).read_text() == RESULT * 50_000 and set(os.listdir()) == {"old", name}


@pytest.mark.parametrize("lack", ["disk", "disk,tmpfile"])
def test_a_failed_sync_keeps_the_old_file(lacking, lack):
    old = old_file()
    assert "old: write error: Input/output error" in refused(f"{lacking(lack)} lyndon-array -o old", TEXT)
    assert (old.read_text(), os.listdir()) == (OLD, ["old"])


def test_both_results_stay_if_neither_rename_nor_copy_works(lacking):
    old = old_file()
    message = refused(f"{lacking('rename,space')} lyndon-array -o old", TEXT)
    cause, kept = message.strip().split("; the whole output is in ")
    assert cause.endswith("No space left on device") and (old.read_text(), Path(kept).read_text()) == (OLD, RESULT)


def test_a_signal_waits_for_the_copy(lacking):
    old = old_file()
    done = run(f"exec {lacking('rename,peace')} lyndon-array -t4 -o old", TEXT * 300_000)
    assert done.returncode == -signal.SIGTERM
    assert old.read_text() == RESULT * 300_000 and os.listdir() == ["old"]


def start_writing(prefix):
    command = f"ulimit -c 0; exec {prefix} lyndon-array -o old"
    tool = subprocess.Popen(["bash", "-c", command], stdin=subprocess.PIPE, bufsize=0)
    tool.stdin.write(TEXT.encode() * 50_000)  # more than a pipe holds, so it is at work
    assert len(os.listdir()) == 2
    return tool


ENDING = "HUP INT QUIT ILL TRAP ABRT USR1 USR2 ALRM TERM XCPU VTALRM PROF IO PWR SYS RTMIN RTMAX".split()
if not os.environ.get("LYNDON_SANITIZE"):
    ENDING += ["SEGV", "BUS", "FPE"]


@pytest.mark.parametrize("name", ENDING)
def test_no_signal_leaves_a_named_temporary_file(lacking, name):
    old, number = old_file(), getattr(signal, f"SIG{name}")
    with start_writing(f"env --default-signal {lacking('tmpfile')}") as tool:
        tool.send_signal(number)
        assert tool.wait(PATIENCE) == -number
    assert (old.read_text(), os.listdir()) == (OLD, ["old"])


def test_ignored_and_harmless_signals_end_nothing(lacking):
    old = old_file()
    with start_writing(f"env --ignore-signal=HUP,USR1,RTMIN {lacking('tmpfile')}") as tool:
        for name in "HUP USR1 RTMIN CHLD CONT URG WINCH".split():
            tool.send_signal(getattr(signal, f"SIG{name}"))
    assert (tool.returncode, old.read_text(), os.listdir()) == (0, RESULT * 50_000, ["old"])


def test_two_named_temporary_files_are_both_renamed_or_both_removed(lacking):
    command = f"{lacking('tmpfile')} lyndon-trf - 2 7 7 80 10 50 500 -h -m"
    refused(command, b">a\nAC\n>b\n\1\n")
    assert os.listdir() == []
    out(command, ">a\nAC\n")
    assert Path("-.2.7.7.80.10.50.500.mask").read_text() == ">a\nAC\n\n"
    assert "Sequence: a\n" in Path("-.2.7.7.80.10.50.500.dat").read_text() and len(os.listdir()) == 2
