"""Times one solve on local Dask clusters of one-thread workers, and what an empty task costs there."""

import argparse
import time

import distributed

import cleave


def task_costs(client: distributed.Client) -> tuple[float, float]:
    """The seconds of one task's round trip, and of each task among many."""
    executor = client.get_executor(pure=False)
    tasks = 200
    began = time.monotonic()
    for _ in range(tasks):
        executor.submit(abs, 0).result()
    halfway = time.monotonic()
    for future in [executor.submit(abs, 0) for _ in range(tasks)]:
        future.result()
    return (halfway - began) / tasks, (time.monotonic() - halfway) / tasks


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model")
    parser.add_argument("--dec")
    parser.add_argument("--workers", type=int, nargs="+", default=[1, 2])
    arguments = parser.parse_args()
    for workers in arguments.workers:
        with distributed.Client(
            n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as client:
            latency, overhead = task_costs(client)
            result = cleave.solve(arguments.model, arguments.dec, threads=1, cluster=client)
        print(
            f"{workers} workers: {result.status} {result.objective}, {result.nodes} nodes, {result.seconds:.1f} s; "
            f"latency {latency:.4f} s, overhead {overhead:.4f} s"
        )


if __name__ == "__main__":
    main()
