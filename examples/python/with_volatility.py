"""Reads an absolute descriptor from virtual memory, through a Volatility 3 layer."""
import struct

from volatility3.framework import contexts, exceptions
from volatility3.framework.layers import intel, physical

import secdesc

# A machine with three pages: a page directory, a page table, and the descriptor at ADDRESS.
ADDRESS = 0x8000_0000
memory = bytearray(0x3000)
struct.pack_into("<I", memory, (ADDRESS >> 22) * 4, 0x1000 | 1)
struct.pack_into("<I", memory, 0x1000, 0x2000 | 1)
image = secdesc.parse("O:BAG:SYD:(A;;GA;;;SY)").encode_absolute(ADDRESS, bits=32)
memory[0x2000:0x2000 + len(image)] = image

context = contexts.Context()
context.add_layer(physical.BufferDataLayer(context, "physical", "physical", bytes(memory)))
context.config["kernel.memory_layer"] = "physical"
context.config["kernel.page_map_offset"] = 0
layer = intel.Intel(context, "kernel", "kernel")


def read(address: int, size: int) -> bytes:
    try:
        return bytes(layer.read(address, size))
    except exceptions.InvalidAddressException:
        return b""  # Never pad: zeros would be taken for evidence.


print(secdesc.decode_absolute(read, ADDRESS, bits=32))
print(secdesc.decode_absolute(read, ADDRESS + 0x1000, bits=32).dacl.state)
