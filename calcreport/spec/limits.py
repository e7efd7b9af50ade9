"""How much a file may ask of us. Each limit stands well above real use."""

from calcreport.errors import InputError

MEGABYTE = 1_000_000

MAX_FILE_BYTES = 50 * MEGABYTE  # any file: an image, a table of cases
MAX_YAML_BYTES = 8 * MEGABYTE
MAX_NESTING = 30
MAX_YAML_VALUES = 400_000  # keys, values, lists and sections, with aliases written out
MAX_ALIASES = 10_000
MAX_STEPS = 25_000
MAX_CASES = 100_000
MAX_TABLE_COLUMNS = 500
MAX_TABLE_CELLS = 2_000_000
MAX_WORKBOOK_BYTES = 100 * MEGABYTE  # an XLSX file once unpacked
MAX_WORKBOOK_PARTS = 2_000
MAX_ATTACHED_PAGES = 500  # in one attached PDF
MAX_PDF_STREAM_BYTES = 500 * MEGABYTE  # one image or page of it, once unpacked
MAX_PROBLEMS = 200  # reading stops after this many faults


class LimitError(InputError):
    """A limit has been passed, which ends the reading."""
