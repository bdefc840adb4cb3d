import pathlib
import sys

# The evidence that the programs' tests make serves here too.
sys.path.append(str(pathlib.Path(__file__).parents[1] / "cli"))
