"""Running a plan, checking that surplus inputs agree, and explaining a failed solve."""
