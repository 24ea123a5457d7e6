"""python -m passbuck"""

from passbuck.cli.commands import main


raise SystemExit(main())
