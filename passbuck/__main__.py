# Tangled from docs/tool/cli.md. Do not edit. [81791265]
"""python -m passbuck"""

from passbuck.cli import main


raise SystemExit(main())
