"""Finds or generates a plan's models."""

import glob
import hashlib
import os
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .errors import InputError
from .plan import Generator, Plan
from .solver import call_solver

DRAFT_PREFIX = ".partial-"  # of what is still being written in the output folder
_MODEL_SUFFIX = re.compile(r"\.(lp|mps)(\.gz)?$", re.IGNORECASE)
_BLOCK_SUFFIXES = (".dec", ".dec.gz", ".blk", ".jdec", ".block")


@dataclass(frozen=True)
class Instance:
    name: str  # CLASS/STEM, where the class is the folder's name
    files: tuple[Path, ...]  # the model, then its decomposition if it has one
    digest: str


def class_of(instance: str) -> str:
    return instance.partition("/")[0]


def _instance_at(model: Path) -> Instance:
    stem = _MODEL_SUFFIX.sub("", model.name)
    blocks = [path for suffix in _BLOCK_SUFFIXES if (path := model.with_name(stem + suffix)).is_file()]
    files = (model, *blocks[:1])
    digest = hashlib.sha256(b"".join(hashlib.sha256(path.read_bytes()).digest() for path in files))
    name = os.fsencode(f"{model.parent.name}/{stem}").decode(errors="replace")
    return Instance(name, files, digest.hexdigest())


def _models_matching(pattern: str, plan: Plan, output: Path) -> list[Path]:
    folder = plan.pattern_folder
    literal = folder / os.path.expanduser(pattern)
    wild = glob.iglob(os.path.expanduser(pattern), root_dir=folder, recursive=True)
    matches = [literal] if literal.exists() else [folder / match for match in wild]
    files = [path for match in matches for path in (match.rglob("*") if match.is_dir() else [match])]
    # A search that passes through the output folder must not pick up the generated models.
    ignored = None if literal.resolve().is_relative_to(output.resolve()) else output.resolve()
    models = [path for path in files if _MODEL_SUFFIX.search(path.name) and ignored not in path.resolve().parents]
    if not models:
        cause = "has no .lp or .mps file, plain or gzipped" if matches else "matches no file or folder"
        raise InputError(f"{plan.path}: instances: '{literal}' {cause}")
    return sorted(Path(os.path.abspath(path)) for path in models)


def find_instances(plan: Plan, output: Path) -> list[Instance]:
    if not plan.patterns and not plan.generators:
        raise InputError(f"{plan.path}: no models; give 'instances', a [[generate]] table or --models")
    paths = [path for pattern in plan.patterns for path in _models_matching(pattern, plan, output)]
    return [_instance_at(path) for path in dict.fromkeys(paths)]


def _generate(generator: Generator, plan: Plan, solver: str, folder: Path) -> Iterator[Path]:
    for seed in generator.seeds:
        problem, size = (re.sub(r"[^\w-]", "_", word) for word in (generator.problem, generator.size))
        model = folder / "models" / problem / f"{size}-{seed}.lp"
        if not model.exists():
            with tempfile.TemporaryDirectory(dir=folder, prefix=DRAFT_PREFIX) as scratch:
                draft = Path(scratch, model.name)
                arguments = [generator.problem, f"--generate={generator.size}", f"--seed={seed}", "-o", str(draft)]
                call_solver(solver, ["model", *arguments], f"{plan.path}: [[generate]] {generator.problem}")
                model.parent.mkdir(parents=True, exist_ok=True)
                draft.with_suffix(".dec").replace(model.with_suffix(".dec"))
                draft.replace(model)  # last, since it stands for both
        yield model


def generate_instances(plan: Plan, solver: str, folder: Path) -> list[Instance]:
    paths = [path for generator in plan.generators for path in _generate(generator, plan, solver, folder)]
    return [_instance_at(path) for path in dict.fromkeys(paths)]


def check_names(instances: list[Instance]) -> None:
    first: dict[str, Instance] = {}
    for instance in instances:
        other = first.setdefault(instance.name, instance)
        if other is not instance:
            raise InputError(f"{other.files[0]} and {instance.files[0]} would both be called '{instance.name}'")
