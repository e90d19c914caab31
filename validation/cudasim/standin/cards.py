"""The cards. All is from spec sheets at boost clock, but for the L2 and PCIe rates: round figures for what such cards achieve."""
from typing import NamedTuple

KB = 1 << 10
MB = 1 << 20


class Card(NamedTuple):
    """Lanes, threads, blocks, shared memory and L1 are for each multiprocessor. Rates are in GB/s."""

    name: str
    sm: int
    driver: str
    sms: int
    mhz: int
    fp64: int
    fp32: int
    threads: int
    blocks: int
    shared: int
    l1: int
    l2: int
    mib: int
    dram: int
    l2_rate: int
    pcie: int

    def for_driver(self) -> str:
        """The text that cuInit reads."""
        numbers = [self.sm, self.sms, self.threads, self.blocks, self.shared, self.mib, self.l2, self.mhz]
        return f'{self.name} (simulated),{",".join(map(str, numbers))};'


CARDS = {
    't1000': Card(
        'NVIDIA T1000', sm=75, driver='12.2', sms=14, mhz=1395, fp64=2, fp32=64, threads=1024, blocks=16,
        shared=64 * KB, l1=96 * KB, l2=1 * MB, mib=4096, dram=160, l2_rate=400, pcie=12),
    'rtx-a4000': Card(
        'NVIDIA RTX A4000', sm=86, driver='12.4', sms=48, mhz=1560, fp64=2, fp32=128, threads=1536, blocks=16,
        shared=100 * KB, l1=128 * KB, l2=4 * MB, mib=16376, dram=448, l2_rate=1500, pcie=24),
    'rtx4090': Card(
        'NVIDIA GeForce RTX 4090', sm=89, driver='12.8', sms=128, mhz=2520, fp64=2, fp32=128, threads=1536, blocks=24,
        shared=100 * KB, l1=128 * KB, l2=72 * MB, mib=24564, dram=1008, l2_rate=5000, pcie=24),
    'rtx5090': Card(
        'NVIDIA GeForce RTX 5090', sm=120, driver='13.0', sms=170, mhz=2407, fp64=2, fp32=128, threads=1536, blocks=32,
        shared=100 * KB, l1=128 * KB, l2=96 * MB, mib=32607, dram=1792, l2_rate=7000, pcie=48),
    'a100': Card(
        'NVIDIA A100-PCIE-40GB', sm=80, driver='12.4', sms=108, mhz=1410, fp64=32, fp32=64, threads=2048, blocks=32,
        shared=164 * KB, l1=192 * KB, l2=40 * MB, mib=40960, dram=1555, l2_rate=4500, pcie=24),
}
