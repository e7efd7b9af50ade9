from calcreport.cli import main

raise SystemExit(main())
