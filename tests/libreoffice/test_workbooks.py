"""Our workbooks as another program opens and prints them. LibreOffice is not Excel."""

import re
import subprocess
import zipfile
from collections import Counter
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

ROOT = Path(__file__).parents[2]


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def linesize(*arguments):
    run(ROOT / "target/debug/linesize", *arguments)


def converted(book, ending):
    folder = book.parent / "converted"
    profile = f"-env:UserInstallation=file://{book.parent}/profile"
    run("soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder, book)
    return folder / f"{book.stem}.{ending}"


@pytest.mark.parametrize("units", ["metric", "us"])
def test_each_calculation_sheet_prints_on_two_pages_with_every_number_legible(tmp_path, units):
    book = tmp_path / "sized.xlsx"
    linesize("calc", ROOT / "examples/line-list.xlsx", "-o", book, "--units", units)
    text = run("pdftotext", "-layout", converted(book, "pdf"), "-")
    pages = Counter(re.findall(r"^\s*([A-Z]-\d+) +Page \d+ of", text, re.MULTILINE))
    assert len(pages) >= 20 and max(pages.values()) <= 2, pages
    assert "##" not in text and "Err:" not in text


def test_a_filled_workbook_opens_with_its_logo_and_chart_and_recalculates(tmp_path):
    source, filled = tmp_path / "list.xlsm", tmp_path / "filled.xlsm"
    with xlsxwriter.Workbook(source) as book:
        macros = zipfile.ZipFile(ROOT / "excel/line-sizing.xlsm").read("xl/vbaProject.bin")
        book.add_vba_project(BytesIO(macros), is_stream=True)
        book.calc_on_load = False
        sheet = book.add_worksheet("Lines")
        headers = "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm],Length [m]"
        sheet.write_row(0, 0, [*headers.split(","), "Pressure drop [Pa]", "Doubled"])
        sheet.write_row(1, 0, ["A", 10, 1000, 1, 100, 50])
        sheet.write_formula("H2", "=2*G2", value=-1)
        sheet.insert_image("A5", ROOT / "docs/calculation-sheet.png", {"x_scale": 0.1, "y_scale": 0.1})
        chart = book.add_chart({"type": "column"})
        chart.add_series({"values": "=Lines!$G$2:$G$2"})
        sheet.insert_chart("E5", chart)
    linesize("fill", source, "-o", filled)

    resaved = converted(filled, "xlsx")
    values = openpyxl.load_workbook(resaved, data_only=True).worksheets[0]
    assert values["G2"].value > 0 and values["H2"].value == pytest.approx(2 * values["G2"].value)
    parts = " ".join(zipfile.ZipFile(resaved).namelist())
    assert "media/image" in parts and "charts/chart" in parts


def test_the_overview_and_summary_of_the_example_each_print_on_one_page(tmp_path):
    book = tmp_path / "sized.xlsx"
    linesize("calc", ROOT / "examples/line-list.xlsx", "-o", book, "--sheets", "none")
    text = run("pdftotext", "-layout", converted(book, "pdf"), "-")
    pages = Counter(re.findall(r"^\s*(\w+) +Page \d+ of", text, re.MULTILINE))
    assert (pages["Summary"], pages["Overview"]) == (1, 1), pages
    assert "##" not in text and not re.search(r"\dE-\d", text)


def test_the_example_form_works_out_its_own_formula(tmp_path):
    arguments = ["--form", ROOT / "examples/form.xlsx", "--line", "P-1101", "-o", tmp_path]
    linesize("calc", ROOT / "examples/line-list.xlsx", *arguments)
    form = openpyxl.load_workbook(converted(tmp_path / "P-1101.xlsx", "xlsx"), data_only=True).worksheets[0]
    # The list gives 98 and 42 t/h, and the rated case is 110 % of them.
    assert form["B14"].value == pytest.approx(154)


SORT_MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
script:language="StarBasic">Sub SortTable(source, target)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue, order(1) As New com.sun.star.beans.PropertyValue
  Dim keys(0) As New com.sun.star.table.TableSortField, format(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  book = StarDesktop.loadComponentFromURL(source, "_blank", 0, hidden())
  keys(0).Field = 0 : keys(0).IsAscending = False
  order(0).Name = "SortFields" : order(0).Value = keys()
  order(1).Name = "ContainsHeader" : order(1).Value = True
  book.DatabaseRanges.getByIndex(0).ReferredCells.sort(order())
  format(0).Name = "FilterName" : format(0).Value = "Calc MS Excel 2007 XML"
  book.storeToURL(target, format())
  book.close(True)
End Sub</script:module>"""


def test_sorting_a_filled_table_keeps_each_result_with_its_line(tmp_path):
    filled, turned = tmp_path / "filled.xlsx", tmp_path / "sorted.xlsx"
    linesize("fill", ROOT / "tests/data/faults/fill-table/list.xlsx", "-o", filled)
    before = list(openpyxl.load_workbook(converted(filled, "xlsx")).worksheets[0].values)
    (tmp_path / "profile/user/basic/Standard/Module1.xba").write_text(SORT_MACRO)
    macro = f'macro:///Standard.Module1.SortTable("{filled.as_uri()}","{turned.as_uri()}")'
    run("soffice", f"-env:UserInstallation=file://{tmp_path}/profile", "--headless", macro)
    after = list(openpyxl.load_workbook(turned).worksheets[0].values)
    assert after == [before[0], before[2], before[1]]
    assert "fail" in after[1] and after[1][0] == "P-2"
