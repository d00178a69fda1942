"""`wverify analyze`."""

from wverify.api.analysis import analyze_records
from wverify.api.tabulation import MOST_CLASSES_LISTED, analysis_in, analysis_tables
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.inputs import load_files
from wverify.cli.output import counted, emit_lines, note
from wverify.cli.tables import show_tables, text_lines


def analyze(
    files: options.Files,
    to: options.TableFormat = None,
    output: options.Output = None,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """Give the row sums, size, symmetry and origin of each class, with totals for each order.

    A long list shows only its tallies; --to csv and --json have every class.
    """
    destination = Destination(output, files, as_json)
    form = destination.table_format(to)
    analysis = analyze_records(load_files(files, format, order))
    if form != "text":
        destination.write_lines(analysis_in(form, analysis))
    elif destination.file:
        destination.write_lines(text_lines(analysis_tables(analysis)))
    elif not as_json:
        show_tables(analysis_tables(analysis))
    if as_json:
        emit_lines(analysis_in("json", analysis))
    if analysis.repeated:
        note(f"Left out: {counted(analysis.repeated, 'record')} in the class of an earlier one.")
    only_tallies = form in ("text", "latex") and not destination.is_in_report
    if only_tallies and len(analysis.classes) > MOST_CLASSES_LISTED:
        note(f"--to csv lists each of the {len(analysis.classes):,} classes.")
