"""Write examples/form.xlsx: a company's calculation form, with placeholders and a formula of its own.

Run it from the repository's root, with tools/requirements.txt installed.
"""

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet

# A label, what goes in the cell, its unit and its number format.
Row = tuple[str, str, str, str]
LINE: list[Row] = [
    ("Project", "{Project}", "", "General"),
    ("Revision", "{Revision}", "", "General"),
    ("Case", "{Case}", "", "General"),
    ("Pipe", "{Size}", "", "General"),
    ("Bore", "{Bore used [mm]}", "mm", "0.0"),
    ("Length", "{Total length [m]}", "m", "0.0"),
    ("Rise", "{Total rise [m]}", "m", "0.0"),
]
PROCESS: list[Row] = [
    ("Liquid flow", "{Liquid flow [t/h]}", "t/h", "0.00"),
    ("Gas flow", "{Gas flow [t/h]}", "t/h", "0.00"),
    ("Liquid and gas", "=B12+B13", "t/h", "0.00"),
    ("Liquid density", "{Liquid density [kg/m3]}", "kg/m3", "0"),
    ("Gas density", "{Gas density [kg/m3]}", "kg/m3", "0.00"),
]
RESULTS: list[Row] = [
    ("Flow pattern", "{Flow pattern}", "", "General"),
    ("Holdup", "{Holdup}", "", "0.0%"),
    ("Mixture velocity", "{Step: v_m [m/s]}", "m/s", "0.0"),
    ("Total drop", "{Total drop [kPa]}", "kPa", "0.00"),
    ("Nearest limit", "{Nearest limit}", "", "General"),
    ("Share of it used", "{Limit used}", "", "0%"),
    ("Verdict", "{Verdict}", "", "General"),
    ("Reason", "{Reason}", "", "General"),
]
SIGNATURES: list[Row] = [(role, "", "", "General") for role in ("Prepared", "Checked", "Approved")]


def add_block(sheet: Worksheet, title: str, rows: list[Row]) -> None:
    sheet.append([title, None, None])
    for cell in sheet[sheet.max_row]:
        cell.font = Font(bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="1F4E78")
    for label, content, unit, number_format in rows:
        sheet.append([label, content or None, unit or None])
        for cell in sheet[sheet.max_row]:
            cell.border = Border(bottom=Side("hair"))
            cell.alignment = Alignment(horizontal="left", vertical="top", wrap_text=True)
        sheet.cell(sheet.max_row, 2).number_format = number_format


def main() -> None:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Form"
    sheet.append(["Hydraulic calculation for line {Line}"])
    sheet["A1"].font = Font(bold=True, size=16)
    sheet.append(["From {Line list}, by {Program}"])
    for title, rows in (
        ("Line", LINE),
        ("Process data", PROCESS),
        ("Results", RESULTS),
        ("Signatures", SIGNATURES),
    ):
        add_block(sheet, title, rows)
    for column, width in zip("ABC", (22, 48, 10), strict=True):
        sheet.column_dimensions[column].width = width
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    book.save("examples/form.xlsx")


if __name__ == "__main__":
    main()
