import csv

from wverify.catalog.published import published_count, published_counts


def test_counts_carry_their_sources():
    assert (published_count(35).classes, published_count(35).label) == (0, "HKT")
    assert "Bright" in published_count(64).source
    assert (published_count(63).instances, published_count(63).hours) == (466_561, 1670.95)
    assert published_count(35).eight_classes == 78
    assert "Lang and Schneider" in published_count(61).source
    assert published_count(72) is None


def test_unreviewed_reports_say_so():
    unreviewed = [count for count in published_counts() if not count.reviewed]
    assert [count.order for count in unreviewed] == [65, 67, 75]
    assert all(count.source.startswith("unreviewed report") for count in unreviewed)


def test_the_figures_are_those_of_the_reference_table(shared):
    def number(text):
        return float(text) if text else None

    columns = ["order", "classes", "paper_instances", "paper_hours", "eight_williamson_classes"]
    rows = csv.DictReader((shared / "data" / "orders.csv").read_text().splitlines())
    assert [
        (count.label, count.order, count.classes, count.instances, count.hours, count.eight_classes)
        for count in published_counts()
    ] == [(row["source"], *(number(row[column]) for column in columns)) for row in rows]
