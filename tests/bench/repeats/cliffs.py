"""Inputs on which the search is, or could become, many times slower than on their neighbours."""
import random
import subprocess
import tempfile


def cost(options: str, records: list[str]) -> tuple[float, float]:
    """Processor seconds, and peak megabytes."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write("".join(f">{k}\n{record}\n" for k, record in enumerate(records)))
        file.flush()
        command = ["time", "-f", "%U %S %M", "lyndon-runs", "-t1", *options.split(), file.name]
        done = subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split())
    return user + system, kilobytes / 1000


def report(human: str, seed: int) -> None:
    """`human` has 30 million bases or more."""
    rng = random.Random(seed)

    def circles(size: int) -> list[str]:
        arrays = ("".join(rng.choices("ACGT", k=1 + k % 6)) * size for k in range(300))
        return ["".join(x if rng.random() > 0.05 else rng.choice("ACGT") for x in array[:size]) for array in arrays]

    def ratio(a: tuple[float, float], b: tuple[float, float]) -> str:
        return f"{a[0] / b[0]:.1f} ({a[0]:.2f} s over {b[0]:.2f} s)"

    whole = human[:30_000_000]
    reads = [whole[k : k + 150] for k in range(0, len(whole), 150)]
    for unit in ("TTAGGG", human[-171:]):
        align = f"--align {unit}"
        print(f"--align, {len(unit)} bases, reads over one record:", ratio(cost(align, reads), cost(align, [whole])))
    some = [human[20_000_000:25_000_000]]
    print("--sensitive over the defaults:", ratio(cost("--sensitive", some), cost("--approximate", some)))
    circular = "--approximate --circular"
    print("circles of 256 bases over 257:", ratio(cost(circular, circles(256)), cost(circular, circles(257))))
    print(f"100 kb of A and T: {cost('--approximate', [''.join(rng.choices('AT', k=100_000))])[0]:.2f} s")
    print(f"--scores 2,1,1 on 320 kb: {cost('--approximate --scores 2,1,1', [some[0][:320_000]])[1]:.0f} MB")
