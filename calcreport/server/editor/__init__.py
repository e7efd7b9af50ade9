"""`calcreport edit`: the pages that write, check and sign the calcs of a folder."""
