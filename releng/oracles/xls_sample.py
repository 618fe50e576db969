"""Prints the xls workbook of WorkbookTest, packed with gzip, in Base64. It needs xlwt (Debian's python3-xlwt)."""
import base64
import datetime
import gzip
import io
import textwrap

import xlwt

book = xlwt.Workbook()
sheet = book.add_sheet("Log")
for column, heading in enumerate(["Größe", "Created", "Uptime", "Sum", "Note"]):
    sheet.write(0, column, heading)
for row, (number, hours) in enumerate([(3, 55), (1.25, 1.5), (0.1234567, 8)], 1):
    sheet.write(row, 0, number)
    sheet.write(row, 1, datetime.datetime(2024, 3, 13 + row, 12), xlwt.easyxf(num_format_str="yyyy-mm-dd hh:mm"))
    sheet.write(row, 2, hours / 24, xlwt.easyxf(num_format_str="[h]:mm"))
    sheet.write(row, 3, xlwt.Formula("1+1"))
    # So long that the table of texts runs on into further records.
    sheet.write(row, 4, "aж"[row % 2] * 5000 + str(row))
out = io.BytesIO()
book.save(out)
print(textwrap.fill(base64.b64encode(gzip.compress(out.getvalue(), mtime=0)).decode(), 100))
