"""Moves a 64-bit DLL's preferred address, by its relocation table: rebase_dll.py FILE HEX_ADDRESS

Wine 8 loads coreclr.dll at its preferred address or else below 2 GB, where the JIT fails now and then.
"""

import struct
import sys
from pathlib import Path

ADDRESS_FIELD = 10  # IMAGE_REL_BASED_DIR64
PADDING = 0


def rebase(image: bytearray, address: int) -> None:
    def read(layout: str, offset: int) -> int:
        return int(struct.unpack_from(layout, image, offset)[0])

    header = read("<I", 0x3C)
    optional = header + 24
    first_section = optional + read("<H", header + 20)
    sections = [
        struct.unpack_from("<III", image, first_section + 40 * index + 12) for index in range(read("<H", header + 6))
    ]

    def in_file(relative: int) -> int:
        return next(int(stored + relative - start) for start, size, stored in sections if 0 <= relative - start < size)

    shift = address - read("<Q", optional + 24)
    struct.pack_into("<Q", image, optional + 24, address)
    block = in_file(read("<I", optional + 152))
    end = block + read("<I", optional + 156)
    while block < end:
        page, length = read("<I", block), read("<I", block + 4)
        for entry in range(block + 8, block + length, 2):
            kind, within = divmod(read("<H", entry), 0x1000)
            if kind == ADDRESS_FIELD:
                field = in_file(page + within)
                struct.pack_into("<Q", image, field, read("<Q", field) + shift)
            elif kind != PADDING:
                raise ValueError(f"a relocation of the unknown kind {kind}")
        block += length


if __name__ == "__main__":
    path = Path(sys.argv[1])
    content = bytearray(path.read_bytes())
    rebase(content, int(sys.argv[2], 16))
    path.write_bytes(content)
