"""Parses each record in a folder with OWSLib and writes nothing. Reports its peak memory in kB on descriptor 3."""
import os
import resource
import sys
import warnings
from pathlib import Path

warnings.simplefilter("ignore")
from lxml import etree
from owslib.iso import MD_Metadata

for path in sorted(Path(sys.argv[1]).iterdir()):
    try:
        MD_Metadata(etree.parse(str(path)).getroot())
    except Exception as error:
        print(f"{path.name}: {error}", file=sys.stderr)

os.write(3, str(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss).encode())
