"""Record the numbers that the examples quote, for the test that guards them.

Readers cite these numbers. Read the difference before committing it, and the prose around it.
"""

import json

from site_assets.examples.answers import RECORD, cited, run_script
from site_assets.examples.source import examples

if __name__ == "__main__":
    record = {
        number: cited(example, *run_script(example)) for number, example in examples().items()
    }
    RECORD.write_text(json.dumps(record, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
