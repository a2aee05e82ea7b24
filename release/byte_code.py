"""`byte_code.py FOLDER` writes a zip file with the byte code of the sources in FOLDER to standard output."""

import io
import marshal
import sys
import zipfile
from importlib.util import MAGIC_NUMBER, source_hash
from pathlib import Path

# The flags of byte code that is never compared with a source (PEP 552).
_UNCHECKED = b"\1\0\0\0"


def main(folder: Path) -> None:
    result = io.BytesIO()
    # Not compressed: the jar is, and importing is quicker so. No entry has a date, so that builds repeat exactly.
    with zipfile.ZipFile(result, "w") as archive:
        for path in sorted(folder.rglob("*.py")):
            name, source = path.relative_to(folder).as_posix(), path.read_bytes()
            code = marshal.dumps(compile(source, name, "exec", dont_inherit=True))
            archive.writestr(zipfile.ZipInfo(f"{name}c"), MAGIC_NUMBER + _UNCHECKED + source_hash(source) + code)
    sys.stdout.buffer.write(result.getvalue())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
