import yaml

from calc.version import YEAR, __version__
from site_assets.cache import ROOT


def test_the_citation_file_describes_this_release():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert (citation["version"], citation["date-released"].year) == (__version__, YEAR)
