"""`wverify analyze`."""

import typer

from wverify.cli.inputs import FilesArgument, FormatOption, OrderOption, TextArguments, load_files
from wverify.cli.output import JsonOption, OutputOption, checked_file, counted, emit_lines, note
from wverify.cli.tables import FormOption, show_tables, table_form, text_lines


def register(app: typer.Typer) -> None:
    app.command("analyze", cls=TextArguments)(analyze)


def analyze(
    files: FilesArgument,
    to: FormOption = None,
    output: OutputOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """Give the row sums, size, symmetry and origin of each class, with totals for each order.

    A long list shows only its tallies; --to csv and --json have every class.
    """
    from wverify.api.analysis import analyze_records
    from wverify.api.tabulation import MOST_CLASSES_LISTED, analysis_in, analysis_tables

    file = checked_file(output, files)
    form = table_form(file, to, as_json)
    analysis = analyze_records(load_files(files, format, order))
    if form != "text":
        emit_lines(analysis_in(form, analysis), file, files)
    elif file:
        emit_lines(text_lines(analysis_tables(analysis)), file, files)
    else:
        show_tables(analysis_tables(analysis))
    if as_json and file:
        emit_lines(analysis_in("json", analysis))
    if analysis.repeated:
        note(f"Left out: {counted(analysis.repeated, 'record')} in the class of an earlier one.")
    if form in ("text", "latex") and len(analysis.classes) > MOST_CLASSES_LISTED:
        note(f"--to csv lists each of the {len(analysis.classes):,} classes.")
