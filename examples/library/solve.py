"""Solves a path with the native library. After `make library`:

    python3 examples/library/solve.py build/library/libhappy.so
"""

import ctypes
import json
import sys
from typing import Any

library = ctypes.CDLL(sys.argv[1])
library.happy_call.argtypes = [ctypes.c_char_p, ctypes.c_char_p]
# With c_char_p, ctypes would copy the reply and drop the pointer that must be freed.
library.happy_call.restype = ctypes.c_void_p
library.happy_free.argtypes = [ctypes.c_void_p]
library.happy_free.restype = None


def call(name: str, **request: Any) -> dict[str, Any]:
    pointer = library.happy_call(name.encode(), json.dumps(request).encode())
    if not pointer:
        raise MemoryError
    try:
        reply: dict[str, Any] = json.loads(ctypes.string_at(pointer))
    finally:
        library.happy_free(pointer)
    if not reply["ok"]:
        raise ValueError(reply["error"]["message"])
    return reply


if __name__ == "__main__":
    result = call(
        "solve",
        problem="mhe",
        graph={"edges": [[1, 2], [2, 3], [3, 4]]},
        precoloring={1: "red", 4: "blue"},
    )
    print(result["status"], result["value"])
