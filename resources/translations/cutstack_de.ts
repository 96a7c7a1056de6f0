<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_GB">
  <context>
    <name>CutStack</name>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces of {part} are cut, but no longer in the order. Set them aside.</source>
      <extracomment>Singular: {n} piece of {part} is cut, but no longer in the order. Set it aside.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces that were cut as {old} count towards {new}.</source>
      <extracomment>Singular: {n} piece that was cut as {old} counts towards {new}.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} bars of {stock} are already used, and come off the count in the stock table.</source>
      <extracomment>Singular: {n} bar of {stock} is already used, and comes off the count in the stock table.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replay.py"></location>
      <source>What is recorded as already cut does not match this order.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>A folder has that name. Choose another name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The file is read-only. Choose another name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The disk is full.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The folder does not exist.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That folder cannot be written to. Choose another folder.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That name is too long, or has characters that a file name cannot have.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>{file} could not be saved. {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is not a number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is less than 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is not a length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length cannot be negative, as “{text}” is.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length can be at most 1 km, and “{text}” is more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is nothing in it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is no sheet “{name}” with anything in it. The sheets are {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Sheet “{name}” has more than {most} rows, so it was not read as stock.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Other sheets list parts too, and were not read: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>Hidden rows are included: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>Struck-out rows are included: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>These rows have a failed formula as their label: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>There is no quantity column, so each line counts as one piece.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>These rows name no material, though others do: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>The labels name different sections, but no column is the material, so all parts will share bars.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>These rows look like group headings: {rows}. If they name materials, add a material column, or the groups will share bars.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>“{first}” and “{second}” are spelt differently, so they count as two materials.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>Lengths that name no unit were read as {unit}. Check that this is right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cautions.py"></location>
      <source>The longest part is only {length}. Check the unit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The formula {formula} was never calculated. Open the file in Excel and save it again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds the error {error}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds a date, {date}. Excel turns entries such as 3/4 or 12.5 into dates: type the number again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The length is blank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity is blank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity must be a whole number up to {most}, and “{text}” is not.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/columns.py"></location>
      <source>Which column holds the length to cut: {columns}?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/columns.py"></location>
      <source>Which column holds the quantity to cut: {columns}?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/columns.py"></location>
      <source>Column {column} was taken as the length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/columns.py"></location>
      <source>Column {column} was taken as the quantity.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/columns.py"></location>
      <source>No known column headers were found, so the columns need to be confirmed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>An order can be at most {size} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>This is a folder, not a file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file does not exist.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file is locked by another program, or you may not read it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file cannot be read: {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file is damaged, incomplete or not a spreadsheet. Save it again as .xlsx or .csv.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>A workbook can be at most {size} MB when unpacked.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file does not name its encoding, and was read as {encoding}. If “{example}” looks wrong, save the file as CSV UTF-8.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Left out by you.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>This row belongs to another table, whose columns are not clear.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Another table starts in row {row}. It was read too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>No column was recognised as the length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>No column was recognised as the quantity.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Column headers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>A heading for the parts below it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Above the table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Rows with figures above the table were not read: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/interpret.py"></location>
      <source>Stock, not a part.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/marks.py"></location>
      <source>“{text}” could mean {small} or {large}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/marks.py"></location>
      <source>“{text}” and numbers like it were read as {chosen}, not as {other}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/order.py"></location>
      <source>The file is protected by a password. Save a copy without one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>A total, not a part.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>The line has more cells than the header. A number or a name may have been split at a comma or a space.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>These rows have a length, but were skipped because their unit is pieces: {rows}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>The quantity is 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>The length must be more than 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/part_rows.py"></location>
      <source>The unit “{unit}” does not fit the length column.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/reading.py"></location>
      <source>Cell {cell}: {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/sheet.py"></location>
      <source>An order can have at most {most} part lines.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/skipping.py"></location>
      <source>In “{unit}”, so not a cut.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/skipping.py"></location>
      <source>No length and no quantity.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/stock_rows.py"></location>
      <source>Stock: {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/stock_rows.py"></location>
      <source>The stock line at {cell} was left out. {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/stock_rows.py"></location>
      <source>The file lists no stock for {materials}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Several sheets list parts: {names}. Choose one with --sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>{file}, sheet “{sheet}”</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>“{entry}” in --columns is not understood. Write it like {example}. The roles are {roles}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Column {column} is given two roles.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>There is no column “{name}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>{n} more cells have faults.</source>
      <extracomment>Singular: {n} more cell has a fault.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Name the decimal mark with one of: {options}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No parts were found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>The columns are:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Name them like this: {example}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If each line is one piece: {example}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Material</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Quantity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Parts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Stock</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Part</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank if there are as many bars as needed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A quantity must be a whole number from 1 to 1,000,000.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/totals.py"></location>
      <source>Row {row} was read as a part, but it may be a total.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/totals.py"></location>
      <source>The total in row {row} says {stated}, but the lines above it come to {read}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/bar_painter.py"></location>
      <source>Piece</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/bar_painter.py"></location>
      <source>Kerf</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/bar_painter.py"></location>
      <source>Trim</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/bar_painter.py"></location>
      <source>Scrap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/bar_painter.py"></location>
      <source>Offcut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/label_contents.py"></location>
      <source>Mixed lengths</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/label_contents.py"></location>
      <source>{n} pieces</source>
      <extracomment>Singular: {n} piece</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/label_contents.py"></location>
      <source>{number} of {total}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/label_layouts.py"></location>
      <source>Roll, {size}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/label_layouts.py"></location>
      <source>{size}, {count} a sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels.py"></location>
      <source>The first label must be from 1 to {last}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels.py"></location>
      <source>This plan has nothing to put such labels on.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels.py"></location>
      <source>Order {order}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels.py"></location>
      <source>Step {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Too long for every bar of its material.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>There is no stock of its material.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>The stock that it fits is used up.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{number}%</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Part {number}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Unnamed material</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Length {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Keep the stack at {place}: {name}, {there} of {total} already there</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Start a stack at {place}: {name}, {n} pieces</source>
      <extracomment>Singular: Start a stack at {place}: {name}, {n} piece</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} gets no more: count {count} and clear it ({missing} not cut)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} is complete: count {count} and clear it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>First clear {place}: {name} gets no more pieces</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {length} fits.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Lowest cost possible</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Least material possible</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the lowest cost possible</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the least material possible</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Trim at start</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Trim at end</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Room for stacks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>No limit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>One stack per</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Most pieces per bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Surplus</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Setup cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Shortest offcut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Cutting plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>How to read the steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Cut the steps in order, and each bar from left to right. Put each piece on the stack at its lettered place. “Pieces end at” is measured from the start of the uncut bar, with the trim and the kerfs included.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Page {page} of {total}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Plan {id}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stacks on the floor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Cutting plan for the rest of the job</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>And {n} more lines: the whole list is at the end.</source>
      <extracomment>Singular: And {n} more line: the whole list is at the end.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>There is nothing to cut.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Settings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Bars</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Pieces</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Yield</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Setups</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stacks at once</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stock {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Scrap {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Offcuts {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>{n} pieces more than ordered</source>
      <extracomment>Singular: {n} piece more than ordered</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>NOT CUT: {n} pieces</source>
      <extracomment>Singular: NOT CUT: {n} piece</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Reason</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Total length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>{material} (offcut)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Bars to fetch</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Offcuts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Offcuts to keep</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Keep {n} offcuts of {length}</source>
      <extracomment>Singular: Keep {n} offcut of {length}</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Step {step}, continued</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Change material: {material}</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} offcuts of {length}</source>
      <extracomment>Singular: {n} offcut of {length}</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} bars of {length}</source>
      <extracomment>Singular: {n} bar of {length}</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Trim {length} first</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} pieces from each bar</source>
      <extracomment>Singular: {n} piece from each bar</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Offcut {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Per bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>In all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Pieces end at</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/ticks.py"></location>
      <source>Tally of bars cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/timeline.py"></location>
      <source>Step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Summary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Bars to buy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Date</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Pieces not cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>From</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>To</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Rest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Cut earlier</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>In this plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Not cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/workbook.py"></location>
      <source>Offcuts on hand</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/draft.py"></location>
      <source>Start trim</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/draft.py"></location>
      <source>End trim</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/draft.py"></location>
      <source>Keep offcuts from</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/draft.py"></location>
      <source>Pieces per bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/draft.py"></location>
      <source>{table}, row {row}, {column}: {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/fields.py"></location>
      <source>This must be filled in.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/fields.py"></location>
      <source>Type this again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/fields.py"></location>
      <source>A length must be more than 0 and at most 1 km.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/fields.py"></location>
      <source>Type a whole number from {least} to {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/fields.py"></location>
      <source>Type a number from {least} to {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The file is no longer there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It was saved by a newer CutStack. Update CutStack to open it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan failed its check and was left out. Optimise again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It is damaged, or is not a CutStack job. It was left untouched.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>{file} could not be opened. {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/progress_format.py"></location>
      <source>The record of what is already cut is damaged.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack.py"></location>
      <source>The rack has just been changed elsewhere. Check it and try again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack.py"></location>
      <source>This job is already booked.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack.py"></location>
      <source>This booking is already undone.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack_database.py"></location>
      <source>{file} is damaged or is not a rack. It was left as it is.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack_database.py"></location>
      <source>The rack in {file} is from a newer CutStack. Update this one to use it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack_database.py"></location>
      <source>Another program is using the rack. Try again in a moment.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack_database.py"></location>
      <source>The disk that holds {file} is full. The rack was not changed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack_database.py"></location>
      <source>The rack in {file} cannot be opened or written to.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;File</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;Edit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;Plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;Shop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;View</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Next panel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>&amp;Help</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Operator's guide</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>About CutStack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>New job</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Open…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Open the example</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Try CutStack on an order for window frames.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Import an order…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Read an Excel or CSV file, just as you received it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Import from the clipboard…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Type an order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Enter lengths and quantities as in a spreadsheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Save a template…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Save as…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Quit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Undo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Redo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Cut cells</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Paste</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Insert a row</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Delete rows</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Sort by this column</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Optimise</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Stop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Compare stack limits…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>See what one more place on the floor would save.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Print preview…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Print…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Save as PDF…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Labels…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Export to Excel…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Export for the saw (CSV)…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Run view</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Follow the plan bar by bar on a screen at the saw.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Start the job afresh…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Rack…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>The bars and offcuts that the shop has on hand.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Take stock from the rack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Book the job…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/actions.py"></location>
      <source>Take this job's bars out of the rack, and put its offcuts in.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>The finished length. You can add a unit: 2.4 m, 4' 7 3/4".</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>Parts of different materials never share a bar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>The customer's order, if parts are to be stacked by order.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>How many bars there are. Empty means as many as needed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>What one bar costs. If it is empty, its length counts as cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>Empty means that every material comes in this length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>Tick this for a rest that was kept from an earlier job.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>no limit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/model.py"></location>
      <source>any</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Show</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>{n} lines</source>
      <extracomment>Singular: {n} line</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Give every bar a cost, or none: where it is empty, the length counts as cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Lengths are shown in this unit, and numbers that you type are read in it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The width that the blade takes out with each cut.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>What is cut off the start of each bar to square it, saw cut included.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>What is lost at the far end of each bar, for instance in the clamp.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>How many unfinished stacks fit beside the saw at once. A plan never needs more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Which pieces may be put on the same stack.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>A rest of at least this length is kept. Shorter rests are scrap.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The most pieces from one bar or roll, if the machine has a limit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>How many percent more of a part may be cut, where that gives a better plan.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>What it costs to set the saw for a new step, counted like the cost of a bar. The higher it is, the fewer steps you get.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The longest time to look for a better plan. You can always stop sooner.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>keep none</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>One part</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>One length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>One order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>If you cut with a blade, enter its kerf.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>More settings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Saw</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Unit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>A stack holds</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Search time</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Room for {n} stacks</source>
      <extracomment>Singular: Room for {n} stack</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} seconds</source>
      <extracomment>Singular: {n} second</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} minutes</source>
      <extracomment>Singular: {n} minute</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Add stock</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Bar length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>How long are the bars for these parts?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>No stock for {materials}. How long are the bars?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/table.py"></location>
      <source>The copied cells have more columns than fit here. Nothing was pasted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/table.py"></location>
      <source>A table can have at most {most} rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>millimetres</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>centimetres</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>metres</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>inches</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>feet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Automatic</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Point: 1,250 is 1250</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Comma: 1.250 is 1250</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Numbers with no unit are</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Decimal mark</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Each line is one piece</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import {source}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Go to the next bad cell</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Replace the order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Add to the order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Cancel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Clipboard</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Reading {source}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>{n} rows</source>
      <extracomment>Singular: {n} row</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/proposal.py"></location>
      <source>The columns are set as they were for the last file with these headers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/reader.py"></location>
      <source>The order could not be read.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>Not used</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>Label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>+ inches</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>What column {column} holds</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>Read as</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_view.py"></location>
      <source>The sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} materials</source>
      <extracomment>Singular: {n} material</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} stock lines</source>
      <extracomment>Singular: {n} stock line</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} rows skipped</source>
      <extracomment>Singular: {n} row skipped</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose in the boxes above the columns.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose the decimal mark above.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} cells need mending: type over them, or untick their rows.</source>
      <extracomment>Singular: {n} cell needs mending: type over it, or untick its row.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/warning_list.py"></location>
      <source>Warnings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Open a job</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Import an order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Example</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Save a template</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Excel workbooks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Saved {file}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>All files</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>{n} lines imported</source>
      <extracomment>Singular: {n} line imported</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Cutting has begun. Is this a new job, or a change to the one being cut?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Keep what is cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>CutStack jobs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/intake.py"></location>
      <source>Orders</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>Save the changes to “{title}”?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>Don't save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>“{name}” was changed by someone else since you opened it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>Save under another name</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>Replace it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>Save the job</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/job_files.py"></location>
      <source>“{name}” already exists.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/main_window.py"></location>
      <source>CutStack opens one file at a time, and starts with “{name}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Open recent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Dark</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Language</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Re-plan the rest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Toolbar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>Follow the system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/menus.py"></location>
      <source>No recent files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/messages.py"></location>
      <source>OK</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimising.py"></location>
      <source>There is no stock to cut from yet. Enter the length of your bars.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimising.py"></location>
      <source>Stopped. The best plan so far is kept.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimising.py"></location>
      <source>No better plan was found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimising.py"></location>
      <source>The plan is ready.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>…and {count} more</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Room for {limit}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>from an offcut of {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} bars</source>
      <extracomment>Singular: {n} bar</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} stacks are open</source>
      <extracomment>Singular: {n} stack is open</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>From {start} to {end} along the bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} pieces in all</source>
      <extracomment>Singular: {n} piece in all</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} during step {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} from step {first} to step {last}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Start {places}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Finish {places}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Cost: {cost}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Kerfs, trims and rests that are not kept, as a share of the bars taken.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Open stacks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Click a piece or a stack to follow it through the plan. Ctrl + wheel zooms.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>bars</source>
      <extracomment>Singular: bar</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>setups</source>
      <extracomment>Singular: setup</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>How often the saw is set for another pattern: once for each step.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>stacks</source>
      <extracomment>Singular: stack</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>The most at one time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>A stack stands on the floor from its first piece until its last.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>Scrap: {length}</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>{n} offcuts kept: {length}</source>
      <extracomment>Singular: {n} offcut kept: {length}</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>waste</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>This plan is out of date. Press Optimise to plan the job as it is now.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>{n} pieces are not cut</source>
      <extracomment>Singular: {n} piece is not cut</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>Press Optimise, and the cutting plan appears here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>This plan has no steps to cut.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/section.py"></location>
      <source>Zoom out</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/section.py"></location>
      <source>Zoom in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/section.py"></location>
      <source>Show all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Cutting steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Done</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/timeline.py"></location>
      <source>Stacks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Save as</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>{file} already exists. Replace it?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Replace</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Excel workbook</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Saw list</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>CSV file</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/document_dialog.py"></location>
      <source>Close</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Labels</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each piece, in cutting order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each stack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each offcut to keep</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>A label for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label paper</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>First free label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>On a part-used sheet, count across each row from the top left.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}. Go ahead?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go ahead</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{n} labels</source>
      <extracomment>Singular: {n} label</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{labels} on {n} sheets</source>
      <extracomment>Singular: {labels} on {n} sheet</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Saving…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>PDF document</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Sent to the printer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/pages_view.py"></location>
      <source>Print preview</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Preparing the pages…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Paper</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page width</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Whole page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The last page is page {page}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The printer did not take the pages. Check that it is on and connected.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job was booked on {date}, and cannot be booked twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The rack has changed since this job was planned.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Spoiled pieces have not been cut again yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Booking takes these bars out of the rack and puts the offcuts in.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job keeps no offcuts, because no length is set for them.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the job</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The job is booked. You can undo that in the rack, under Bookings.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job has used no bars, so there is nothing to book.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undoing puts these bars back in the rack and takes the offcuts out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} offcuts of this job have left the rack since. If a later job used them, undo that booking first.</source>
      <extracomment>Singular: {n} offcut of this job has left the rack since. If a later job used it, undo that booking first.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} bars of this plan are not marked as cut. A job can be booked only once.</source>
      <extracomment>Singular: {n} bar of this plan is not marked as cut. A job can be booked only once.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the whole plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book only what is marked</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Not in the rack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{count} short</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Planned with {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Before</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Change</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>After</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Note</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/desk.py"></location>
      <source>The rack has no bars of: {materials}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/desk.py"></location>
      <source>Open the rack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>Bars in the rack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>Count</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>Cost of one bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>As needed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>A share of a new bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>Optional</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/line_dialog.py"></location>
      <source>A count of bars must be a whole number from 0 to 1,000,000.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/listing.py"></location>
      <source>Kind</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/listing.py"></location>
      <source>New bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Rack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Bookings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Search</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Add…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Edit…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Remove</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>The rack is empty. Add the bars you keep; booked jobs add their offcuts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Offcuts cost this share of new bars, so that plans use them first:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Job</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Bars out</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Offcuts in</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Remove {n} lines from the rack?</source>
      <extracomment>Singular: Remove {n} line from the rack?</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/recovery.py"></location>
      <source>CutStack was not closed properly, and “{title}” had unsaved changes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/recovery.py"></location>
      <source>Bring them back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/recovery.py"></location>
      <source>Discard them</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/recovery.py"></location>
      <source>Unsaved work is not protected against a crash. {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/board.py"></location>
      <source>Planning the rest…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/board.py"></location>
      <source>All bars of this plan are cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/board.py"></location>
      <source>Step {step} of {total}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/board.py"></location>
      <source>Bar {bar} of {total}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>This is the last step.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Next: {n} bars of {bar}</source>
      <extracomment>Singular: Next: {n} bar of {bar}</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Keep the offcut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Clear first</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Count and clear</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>New stack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>New step: check the lengths.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>New plan: check the bar and the lengths.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>The stock is now {n} bars short. Re-plan the rest.</source>
      <extracomment>Singular: The stock is now {n} bar short. Re-plan the rest.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Pieces are missing at {places}. Re-plan the rest before you clear.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>{n} spoiled pieces must be cut again. Re-plan the rest.</source>
      <extracomment>Singular: {n} spoiled piece must be cut again. Re-plan the rest.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>{n} pieces of the order are not in this plan.</source>
      <extracomment>Singular: {n} piece of the order is not in this plan.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>{n} bent bars are written off.</source>
      <extracomment>Singular: {n} bent bar is written off.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Count and clear {places}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Change to {bar}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/scene.py"></location>
      <source>Start stacks at {places}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Spoiled piece</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Record</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>For a piece of the bar on the saw, mark that bar as done first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Fewer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>More</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>Free</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>At the saw</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Take back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bent bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Step done</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bar done</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>{cut} of {n} bars cut</source>
      <extracomment>Singular: {cut} of {n} bar cut</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_bar.py"></location>
      <source>Looking for a better plan…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/shop_floor.py"></location>
      <source>Start this job afresh? Nothing will count as cut, and it can be booked once more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/shop_floor.py"></location>
      <source>Start afresh</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Cuts bars, tubes, profiles and rolls with the least material, within the stacks there is room for.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Built on Qt, under the GNU LGPL version 3, and on other open-source libraries.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Log: {path}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Licences</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Something went wrong</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>CutStack could not finish the last action. Your job is still there: save it, then try again. If this keeps happening, send these details to whoever looks after CutStack for you.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>They are also kept in {path}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Details</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Copy details</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Open the log folder</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>CutStack guide</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>First page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Find on this page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Not found</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save: {saving}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save nothing, in the plans found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>More room on the floor would save nothing, in the plans found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {stacks} would save: {saving}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Even with the room you have, another plan would save: {saving}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {n} stacks is enough for the least material found.</source>
      <extracomment>Singular: Room for {n} stack is enough for the least material found.</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The last of those places saves: {saving}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{length} of parts that would go uncut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{length} of material</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{cost} in cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{n} setups</source>
      <extracomment>Singular: {n} setup</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for {n} more setups</source>
      <extracomment>Singular: for {n} more setup</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for more material</source>
      <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{n} stacks</source>
      <extracomment>Singular: {n} stack</extracomment>
      <translation type="unfinished">
        <numerusform></numerusform>
        <numerusform></numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The usual two-stage way, with patterns first and their order afterwards: {figures}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Material against stacks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Stacks open at once</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Looking for the best plan for each number of stacks…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Use this plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The search was stopped, so there may be better plans than these.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Click a point to make it the current plan.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>There is no two-stage plan to compare. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>This is now the current plan: {figures}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The room for stacks is now set to {stacks}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/marks.py"></location>
      <source>Current plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/marks.py"></location>
      <source>Two-stage plan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/marks.py"></location>
      <source>Plan and its setups</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/measure.py"></location>
      <source>Material ({unit})</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Plans found</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Waste</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Leaves more uncut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Needs more room</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Fewer setups</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>The least material, within the stacks that you have room for.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>Or drop a file on this window.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The time limit cannot be less than 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The number of iterations must be 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} is empty or names something not in the job.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} mixes materials.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} does not fit its bar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} has too many pieces on one bar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan takes more bars than stock line {line} has.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The list of uncut parts names something not in the job.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Part line {line} gets {cut} of its {ordered} pieces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} sends pieces to the wrong place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan needs {peak} stacks at once, but there is only room for {limit}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its stacks.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The class must be from 1 to 12.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The index must be 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The seed must be from 1 to 2,147,483,646.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A count of bars must be a whole number, 0 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A cost must be from 0 to 1,000,000,000,000.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The kerf and the trims must be from 0 to 1 km.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>There must be room for at least 1 stack.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A bar must be allowed at least 1 piece.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The surplus must be from 0 to 1,000 percent.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The order has no parts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>An order can have at most 50,000 part lines.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>{open} stacks are already open, but there is only room for {limit}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method cannot plan a job whose stock runs short. Use the integrated method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>This job is too large for the milp method, which suits up to about 40 part lines of one material. Use the integrated method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage method takes at most 2,000 part lines of one material. Use the integrated method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. Use the integrated method.</source>
      <translation type="unfinished"></translation>
    </message>
  </context>
</TS>
