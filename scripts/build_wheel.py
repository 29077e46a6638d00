"""Builds a wheel that holds every native library it needs, and their licences. `make wheel` calls this.

It runs on Debian or Ubuntu, whose packages supply the libraries and the notices. Unknown arguments go to `pip wheel`.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Libraries that are compiled in, so that the wheel's files do not give them away.
HEADER_PACKAGES = ["libcereal-dev", "libcli11-dev", "nlohmann-json3-dev"]
PREFACE = """\
This wheel includes the libraries below. Each file in this folder is the notice of one, or a licence that a notice
refers to. For a system package, `apt-get source NAME=VERSION` fetches the source code, which was not changed.

"""


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def run_tool(*arguments: str | Path, **environment: str) -> None:
    path = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])  # auditwheel looks for patchelf there
    subprocess.run([sys.executable, "-m", *arguments], check=True, env={**os.environ, "PATH": path, **environment})


def only_entry(folder: Path, pattern: str = "*") -> Path:
    (entry,) = folder.glob(pattern)
    return entry


def build_small_lapack(folder: Path) -> None:
    """CoinUtils calls two of LAPACK's routines. The rest, with its Fortran runtime, would be half of the wheel."""
    folder.mkdir()
    libraries = Path("/usr/lib") / output_of("cc", "-print-multiarch").strip()
    # The reference BLAS, whichever the system prefers.
    shutil.copy(libraries / "blas" / "libblas.so.3", folder)
    wanted = "-Wl,--undefined=dgetrf_,--undefined=dgetrs_,--no-undefined,-soname,liblapack.so.3"
    inputs = folder / "libblas.so.3", libraries / "liblapack_pic.a"  # in this order, BLAS supplies the error handler
    output_of("cc", "-shared", "-s", "-Wl,--no-as-needed", wanted, *inputs, "-lm", "-o", folder / "liblapack.so.3")


def package_of(library: Path) -> str:
    """The system package from which auditwheel took a library, whose name it gave a hash."""
    name = re.sub(r"-[0-9a-f]{8}(?=\.so)", "", library.name)
    own = {"liblapack.so.3": "liblapack-dev", "libblas.so.3": "libblas3"}
    return own.get(name) or output_of("dpkg-query", "--search", f"*/{name}").split(":")[0]


def add_system_notice(package: str, folder: Path) -> str:
    notice = Path("/usr/share/doc", package, "copyright").read_text()
    (folder / f"{package}.txt").write_text(notice)
    for name in re.findall(r"/usr/share/common-licenses/([\w.+-]*\w)", notice):
        shutil.copy(f"/usr/share/common-licenses/{name}", folder / f"{name}.txt")
    return output_of("dpkg-query", "--show", "--showformat=${Package}: ${source:Package}=${source:Version}", package)


def add_nanobind_notices(folder: Path) -> str:
    nanobind = metadata.distribution("nanobind")
    (licence,) = (file for file in nanobind.files or [] if file.match("*.dist-info/licenses/LICENSE"))
    (folder / "nanobind.txt").write_text(licence.read_text())
    header = Path(str(nanobind.locate_file("nanobind/ext/robin_map/include/tsl/robin_map.h"))).read_text()
    (folder / "robin-map.txt").write_text(header[: header.index("*/") + 2] + "\n")
    return f"nanobind {nanobind.version}, with robin-map"


def add_notices(unpacked: Path) -> None:
    folder = only_entry(unpacked, "*.dist-info") / "licenses" / "third-party"
    folder.mkdir(parents=True, exist_ok=True)  # the build has put HiGHS's notices there
    packages = {package_of(library) for library in only_entry(unpacked, "*.libs").iterdir()}
    lines = [add_system_notice(package, folder) for package in sorted({*packages, *HEADER_PACKAGES})]
    if (folder / "HiGHS.txt").exists():
        lines.append("HiGHS, from highspy's source distribution, with calls added that count its steps")
    (folder / "README.txt").write_text(PREFACE + "\n".join([*lines, add_nanobind_notices(folder)]) + "\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=ROOT / "dist", help="the wheel's folder (default: dist)")
    arguments, for_pip = parser.parse_known_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        # Without isolation, the nanobind that is compiled in is the one whose notice is added.
        options = "--no-deps", "--no-cache-dir", "--no-build-isolation"
        run_tool("pip", "wheel", ROOT, *options, "--wheel-dir", work / "plain", *for_pip)
        build_small_lapack(work / "lapack")
        repair = "auditwheel", "repair", only_entry(work / "plain"), "--wheel-dir", work / "repaired"
        run_tool(*repair, LD_LIBRARY_PATH=str(work / "lapack"))
        run_tool("wheel", "unpack", only_entry(work / "repaired"), "--dest", work / "unpacked")
        add_notices(only_entry(work / "unpacked"))
        run_tool("wheel", "pack", only_entry(work / "unpacked"), "--dest-dir", arguments.output)


if __name__ == "__main__":
    main()
