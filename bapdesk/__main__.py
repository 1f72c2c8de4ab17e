"""`python -m bapdesk`."""

import sys

from bapdesk.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
