"""python -m passbuck"""

from passbuck.cli import main


raise SystemExit(main())
