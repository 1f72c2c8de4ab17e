<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>bapdesk</name>
    <message>
        <source>{path} is a folder or a device, not a file. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is read-only. Save under another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is open in Excel or LibreOffice. Close it there, or save under another name. If it is not open, delete the leftover file {marker}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save on another disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is open in Excel or another program. Close it, or use another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is read-only. Save in another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder {folder} does not exist. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{error}. Try another name or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} could not be saved. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrivals for bapdesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bapdesk cannot write this as {path}. End the name in one of: {kinds}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} could not be saved: a value cannot be stored ({error}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} cannot be opened: {why}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It unpacks to more than 500 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its content is cut short or garbled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was saved by a newer bapdesk (file version {found}; this one reads up to version {known}). Update bapdesk to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run &quot;{name}&quot; uses a vessel or berth that does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run &quot;{name}&quot; breaks a rule. {rule}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged, or is not a bapdesk project. {why} Open an earlier copy, or a workbook exported from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;{name}&quot; was not read: it has no column headed {column}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The benchmark file is cut short. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line} of the benchmark file has &quot;{text}&quot; where a number from 0 to 9999999 belongs. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line} of the benchmark file has {found} numbers where {wanted} belong. Correct it, or download the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The benchmark file should end before line {line}. Check its count of vessels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is a folder. Choose a file inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file {file}. Check the name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} cannot be opened ({reason}). If another program has it open, close it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is larger than {limit} MB, which is the most that bapdesk reads. Save the period you want to plan as a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF. Copy its table into a spreadsheet and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty. Save or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page or XML file with no table. Save the list as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, not a list of vessels. Open a spreadsheet or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say its character set. It was read as {encoding}, which gives &quot;{text}&quot;. If that looks wrong, save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{blank}&quot; is blank, so &quot;{used}&quot; was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrival is missing. Write it as 2026-01-12 06:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} cannot be {size} m long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} cannot draw {size} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the decimal mark and the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost is blank, so {cost} per hour was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No service time, so {time} was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} has no service time. Give one, such as 12:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service time was taken from berthing to departure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service time was taken from arrival to departure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The departure of {vessel}, {end}, is not after its arrival, {start}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The departure of {vessel}, {end}, is not after its berthing, {start}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The departure was not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has {found} fields where the others have {usual}, so its values may be shifted: &quot;{text}&quot;. Remove the stray separator, or put its value in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has {found} fields where the others have {usual}, so it may be cut short or shifted: &quot;{text}&quot;. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; gives no time of day, so 00:00 was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; was converted from feet to metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; under &quot;{header}&quot; was read as blank.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; was read as Excel date numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date and time. Write it as 2026-01-12 06:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; gives a range, whose start was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time zone in &quot;{header}&quot; was ignored: times were taken as written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; gives no year, so {year} was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bare numbers under &quot;{header}&quot; were read as {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is {text} under &quot;{header}&quot; in minutes, hours or days?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other times suggest {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does &quot;{text}&quot; have decimals or thousands? No number shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under &quot;{header}&quot;, &quot;{mark}&quot; was taken as the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula {text} has no stored value. Open the file in Excel and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell shows the error {text}. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dates disagree: &quot;{dmy}&quot; has the day first, and &quot;{mdy}&quot; in {cell} the month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is &quot;{text}&quot; day first or month first? No date shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates such as &quot;{text}&quot; were read day first, as chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates such as &quot;{text}&quot; were read month first, as chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates were read day first, as &quot;{text}&quot; shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates were read month first, as &quot;{text}&quot; shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no character set &quot;{name}&quot;. Use one such as cp1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut short: it is not valid {encoding} text. Save or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is damaged, or is not a spreadsheet. Open an Excel, ODS or CSV file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} stays for {time}, which is unusual. Check the value and its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is marked &quot;{status}&quot; but was kept. Set Include to no to leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel}, arriving {arrival}, seems to be listed twice: see also row {row}. Both were kept; delete one if it is the same call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} arrives on {arrival}, months from the other vessels. Check the date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berthing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Departure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no field &quot;{name}&quot;. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose with --sheet NAME.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name it with --map Vessel=HEADER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name it with --map Arrival=HEADER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which with --date-order dmy or --date-order mdy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which with --duration-unit minutes, hours or days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which with --decimal-mark point or --decimal-mark comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one with --default-service 12h, or name its column with --map &quot;Service time=HEADER&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the file, or leave such rows out with --skip-bad-rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>({n} rows: {rows})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than {limit} rows, which is the most that bapdesk reads. Save the period you want to plan as a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which column names the vessel? There are: {headers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which column gives the arrival? There are: {headers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns not used: {headers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns used: {pairs}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cost is given, so each vessel costs {cost} per hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No length is given, so no berth is too short for any vessel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; was taken for {field}. Check that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; and &quot;{other}&quot; could both be {field}. The first was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The forecast, &quot;{header}&quot;, was taken rather than the actual time, &quot;{other}&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no names, so &quot;{header}&quot; names the calls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no arrival, so berthing, &quot;{header}&quot;, was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; is the port&apos;s current plan. It pins nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under &quot;{header}&quot;, a spreadsheet has swapped day and month for days up to the 12th and left the later days as text. They were swapped back; check them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept {kept} of {all} rows: those that arrive on the chosen days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column &quot;{name}&quot;. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table {n}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut short: its table never ends. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan in {file} has none of these vessels. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write its dates as 2026-01-12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} holds no plan. Use a workbook, CSV or JSON file that bapdesk exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file lists no vessels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A benchmark file keeps its own berths; those given were not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give from 1 to {most} berths, not {n}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berths given were used in place of the file&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} lists no berths. It needs a column headed Berth, with a row for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The closures were taken from {file}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules were taken from {file}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} row has an error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} rows have errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port&apos;s current plan names berths that this terminal lacks: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the row has no vessel of its own and continues the one above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: &quot;{text}&quot; is a heading, note or total, not a call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept {kept} of {all} rows: those with {values} under &quot;{header}&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row has {values} under &quot;{header}&quot;. Use one of: {found}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the row stands above the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the row is another header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the row is blank.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} opens a quotation mark (&quot;) that is not closed. Remove or close it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: no call read is &quot;{name}&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} has {rows} rows here for {calls} calls. Give each row its voyage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;{name}&quot; was ignored: it names no berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no sheets, so &quot;{name}&quot; cannot be chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet &quot;{name}&quot;. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;{name}&quot; is empty. Fill it in, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;{name}&quot; was not read. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several sheets list vessels: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;{name}&quot; was read, and not: {others}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column {letter}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; was ignored: it is not a setting, or is given twice. The settings are: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column is missing: {names}. Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the row is a total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} is blank. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a choice. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; could be day first or month first. Write it as 2026-01-12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; has day and month the other way round from the other dates. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a day in the calendar. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a time of day. Write it as 06:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is neither yes nor no. Write one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; could have decimals or thousands. Write it without a thousands mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number. Write one such as 294.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; has no unit. Write {text} h or {text} min.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a duration. Write it as 12:30, 36 h or 1d 4h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} minutes is far too long. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one, and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, cut short, locked by a password, or not a spreadsheet. Download it again, or open it in Excel and save it as .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unpacks to more than {limit} MB, which is the most that bapdesk reads. Save the period you want to plan as a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet has values as far out as row {row} and column {column}, which is more than bapdesk reads. Delete what lies outside the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best cost so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread of cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two plans compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gantt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel is at a berth in this plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart ends here. The plan lists the later vessels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn to the nearest {time}. Exact times are in the plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel is at a berth from {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{time} late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One column for each berth, headed by its name: a duration, x for not here, or blank for the usual time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One row for each call. Vessel, Arrival and Service time are required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One row for each berth. Only its name is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional: periods in which a berth cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional: a vessel&apos;s own working time at each berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional: the day rule, the gap between vessels and the cost weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to fill it in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a header to read its note. Bold headers are required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are local port time. A blank limit is no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a date and time, such as 2026-01-12 06:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is over four days. Excel takes 12 for 12 days: for hours, type 12:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a time of day, such as 06:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number, zero or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berthing plan: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berthing plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improvements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost {cost}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{run}, made on {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan runs from {start} to {end}, local port time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study of methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run of this scenario has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of each run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of each run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower quartile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper quartile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower whisker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper whisker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is left out of the plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A later vessel cannot give way. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjusted by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is locked at berth {berth} from {start} to {end}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth {berth} is held by {vessel} until {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} keeps its {column}. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} keeps its pin and lock, though the newer file gives others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} now arrives at {arrival}, after its locked start of {start}. The lock is released; it stays pinned to berth {berth}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} now arrives at {arrival}, after its window ends at {end}. The window moves with it, to {moved}; change that if it is not agreed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} has a new service time, but keeps its own times at some berths. Check them in Service times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} call is no longer listed, but stays because it is locked or past: {vessels}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} calls are no longer listed, but stay because they are locked or past: {vessels}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} value is blank or at its default in the newer file, and stays: {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} values are blank or at their default in the newer file, and stay: {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no vessels to plan. Add some, or set Include to yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no berths. Add at least one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {n} vessels; bapdesk plans up to {limit}. Plan a shorter period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {n} berths; bapdesk plans up to {limit}. Plan one terminal at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}. Give a value from {lowest} to {highest}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year {year} cannot be right. Correct the date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give {time} as local port time, in whole minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} has a service time of {time}. Give one from a minute to a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window of {vessel} ends at {end}, before it arrives at {arrival}. Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} has a locked start but no pinned berth. Pin it, or clear the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two berths are named {berth}. Rename one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end, {end}, is not after the start, {start}. Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no berth &quot;{name}&quot;. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ship&apos;s name. The same ship may call more than once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tells two calls of one ship apart when arrivals are updated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date and time from which the vessel can berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working time at the berth, such as 12:30, 36:00 or 1d 4h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date and time by which the vessel should leave. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length overall. Blank: fits any berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deepest draft during the call. Blank: fits any berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What an hour in port costs. Blank: 60, so the cost reads as minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must be one of the berth&apos;s cargoes. Blank: any berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vessel must use this berth. Blank: bapdesk chooses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vessel must berth at exactly this time. Needs a pinned berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No leaves the vessel out of the plan. Blank: yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For replanning: the berth already announced. Leaving it has a cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berth&apos;s name or number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest vessel it takes. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deepest draft it takes. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel starts here before this. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last vessel should leave by this. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens daily</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When work starts each day, such as 06:00. Blank: midnight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closes daily</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When work stops. At or before Opens daily means the next day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cargoes it handles, separated by commas. Blank: all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service time is divided by this: 1.25 works a quarter faster. Blank: 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berth that is closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the closure begins. No vessel may lie at the berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the berth is free again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown on the chart, such as Dredging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pause: work stops outside daily hours and the vessel keeps the berth. same-day: work starts and ends inside one day&apos;s opening.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>soft: leaving late has a price. strict: leaving late is not allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap between vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes between one vessel leaving a berth and the next one mooring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight: time in port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies each vessel&apos;s cost from arrival to departure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight: late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of each minute that a vessel stays past its Window end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight: berth overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of each minute that a berth works past its Available until.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejection penalty (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rejected vessel costs its rate over its service time plus these hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replan from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only vessels with a locked start may berth before this. Blank: no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth change cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of moving a vessel away from its published berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is rejected, and gets no berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} berths on arrival.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} waits {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its start is locked at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>replanning starts at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is pinned to berth {berth}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is closed until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is not available until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} has no opening long enough for the work until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is held by {vessel} until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} could take it from {start} to {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is too short ({limit} m for {size} m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is too shallow ({limit} m for {size} m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} does not handle {cargo}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is marked x in Service times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is open {opening} a day and the work takes {work}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} needs {time}, too long for one day&apos;s opening: {why}. Set Day rule to pause, so that work can go on the next day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} cannot keep its pin: {why}. Change or clear the pin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is {size} m; the longest berth, {berth}, is {limit} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} draws {size} m; the deepest berth, {berth}, is {limit} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} fits no berth: {why}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or set Include to no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{why} That is so even if it is served first. Allow more time, or set Windows to soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change or clear the locked start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search stops after this long and keeps its best plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed and number of steps give the same plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processor cores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many cores Best plan and Exact may use. SA and GA use one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan that the search begins with, and what it may change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher lets the search accept much worse plans at first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search ends when it has cooled to this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The temperature is multiplied by this after each level. Closer to 1 cools more slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps per level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many changes are tried at each temperature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reheating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After cooling, warm up and search again from the best plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reheat temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The temperature at which the second search begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps per level when reheated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many changes the second search tries at each temperature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearby moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trade places between vessels that are close in time, and begin from first come, first served if that is cheaper. The paper does neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How two plans are combined into a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many plans are kept in each generation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search ends after this many rounds of breeding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of new plans that combine two parents; the rest are copies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that a new plan has a random stretch reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improve each new plan by small changes, and put first come, first served in the first generation. The paper does neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} fits no berth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That plan cannot be made to keep the rules. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel had no berth in that plan, and takes the first that is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels had no berth in that plan, and go first come, first served.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} goes to berth {berth} instead of {given}: {why}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} berths at {time} instead of {given}, which the rules do not allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the terminal has no such berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would leave too late there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel berthed before {time} and is locked in place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels berthed before {time} and are locked in place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} cannot have berthed at {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is taken to have berthed at {time} and left; correct its Locked start if not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is planned again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its arrival is now {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is now pinned to berth {berth}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still locked from the last replan: {vessels}. Release them to let them move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{first} and {second} overlap at berth {berth}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{first} and {second} need a gap of {gap} at berth {berth}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is in the plan {n} times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{vessel} is pinned and cannot be rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not arrive until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is closed from {start} to {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its work ends at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the work does not fit in that day&apos;s hours at berth {berth}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would leave at {end}, after its window ends at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is available only until {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact (until proven)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random berths (movement swap)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan on screen (user definition)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan on screen, berths kept (setting vessels in berths)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels may be turned away (rejecting vessels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PMX (partially mapped)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OX (order)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CX (cycle)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HX (heuristic)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The final temperature must be below the start and reheat temperatures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SA with reheating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method} with local search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method} (paper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B − A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in this run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two plans are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two plans cost the same, though {n} vessel is placed differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two plans cost the same, though {n} vessels are placed differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{winner}&quot; costs {amount} ({share}) less than &quot;{loser}&quot;. It saves most under {part}: {part_amount}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These runs had different scenarios, so their costs are not like for like.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only A has these vessels: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only B has these vessels: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These vessels have different details or pins: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berths differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The closures differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules differ: {rule} is {a} in A and {b} in B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They reject different vessels. A rejects: {a}. B rejects: {b}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} and {n} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth in A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start in A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth in B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start in B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later in B by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost in A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost in B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other rates and rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every vessel has the same berth and time in both plans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretches of more than a week without any cost are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost with delays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance of missing its window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to spare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel in this plan has a Window end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows at risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost as planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean cost with delays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 replay in 10 costs at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half the replays cost at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>9 replays in 10 cost at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dearest replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late vessels, on average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels likely to be late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{replays} replays with the same berths and order. On average a vessel arrives {arrival} late and its work takes {service} longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of time at berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of leaving late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of berth overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of rejected vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of berth changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most {gap} above the best possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same cost as first come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{share} below first come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{share} above first come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving on first come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total time late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper preset is for the methods sa and ga.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{word}&quot; is not one of: {words}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls new: {new}, changed: {changed}, gone: {gone}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} error to correct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} errors to correct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No errors. To solve, give the berths with --berths N or --berths FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And {n} more; --json lists them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project is opened as it was saved; the reading options have no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} lists no berths. Give their number with --berths N, or a file that lists them with --berths FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} cannot be written: {why}. Choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is a folder. Give the name of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is an input of this command. Choose another name, or add --overwrite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{command}: {fault}
See {command} --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{word}&quot; is neither a file nor one of the commands: {commands}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number such as 2.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not from 1 to 10000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; needs the form NAME=VALUE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{option} has no effect without {needed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} lists no vessels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} holds no plan to start from. Name an exported one with --from PLAN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project holds no plan for these vessels. Solve it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study has no plan to start from. Use --start moves or reject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some options are for SA and some for GA. Choose with --method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Going by the options given, the method is {method}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compiling the search for this computer. That happens only once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. This is the best plan found so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best {cost}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best {cost}, bound {bound}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method}: cost {cost}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the whole plan, add -o plan.xlsx or --show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run gave a plan. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--workers has no effect with --scheduler: the cluster&apos;s size decides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} exists already. Choose another name, or add --overwrite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output cannot be written: {why}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading options need a file to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PDF needs Qt, which cannot start here: {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line} holds a zero byte, so the file is damaged. Save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{header}&quot; is in UTC, and was taken as port time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service time is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more values than the header, so they may be shifted. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a gap of {gap} follows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} more berth is not listed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} more berths are not listed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>berth {berth} is needed by {vessel} from {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth overrun belongs to no vessel, so it is not in these costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved from berth {berth}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessel is rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rejection costs the vessel&apos;s rate over its service time plus {hours} h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel is left out, because Include is no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels are left out, because Include is no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth use is counted from the plan&apos;s first berthing to its last departure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost that day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel still waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels still waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reallocate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans evaluated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No search: set by hand, or the port&apos;s own plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proof</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No search improved this plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{shown} of the {all} improvements are listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method makes none of these moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD of cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD is the sample standard deviation. CV, the coefficient of variation, is SD divided by the mean: lower is steadier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed: {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is incomplete: {done} of {all} runs ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} run failed and is left out of the figures: {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} runs failed and are left out of the figures. The first: {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method} has a mean cost of {cost}. There is no other method to compare it with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every run of every method cost {cost}: none is better here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{methods} share the lowest mean cost, {cost}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method} has the lowest mean cost, {cost}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One run cannot tell skill from luck, so there is no rank test for {methods}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the rank test, {method} is cheaper than {others} more often than luck explains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yet by the rank test a typical run of {method} is dearer than one of {others}, whose mean is raised by a few poor runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few runs for the rank test to tell {method} from {others}. Use more seeds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rank test cannot tell {method} from {others}: any difference may be luck.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steadiest from seed to seed: {methods}, with a coefficient of variation of {share}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{others} and {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cluster needs the package distributed. Install bapdesk with its extra: pip install &quot;bapdesk[cluster]&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No Dask scheduler answers at {address}. Check that it is running, and that the address has the form tcp://HOST:8786.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scheduler at {address} has no workers. Start some with: dask worker {address}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan exists: the strict windows of {vessels} cannot all be met. Allow one of them more time, or set Windows to soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found in the time given, though one may exist. The closest leaves {vessels} late. Search for longer, or set Windows to soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found by this method, though one may exist. The closest leaves {vessels} late. Try the exact method, or set Windows to soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This start needs a plan to begin from. Solve or open one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before the search began.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The process that ran it ended unexpectedly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave failed, so save your work yourself. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something went wrong in bapdesk. Your work is kept, and you can carry on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something went wrong in bapdesk. Save your work now, under a new name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The details are in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update arrivals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New: {new}. Changed: {changed}. Gone: {gone}. Pins and locks are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels that have berthed by this time in &quot;{run}&quot; stay as they are, and no other starts before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vessel changes berth only if that saves more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berth change cost cannot be below 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel has berthed by then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels have berthed by then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessels moved: {moved}. To another berth: {changed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}. Give a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SA and GA exactly as the Delphi tool ran them, with no time limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve will run: {method}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add run {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename run {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete run {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waits {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replanned from here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth {berth}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late {n}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected {n}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} gives way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} give way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} moves up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs {amount} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous day (Page Up)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next day (Page Down)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show one day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show seven days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out (Ctrl + wheel)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in (Ctrl + wheel)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer, or save a PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page {n} of {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no fonts to write a PDF with. Install one, such as DejaVu Sans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{size} m long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{size} m deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berth chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of arrivals in Excel or CSV, or a saved project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A made-up month at a small terminal, to try things on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An empty workbook with a note on each column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty tables, to type or paste into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the sa&amp;mple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the &amp;template…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open rows from the clip&amp;board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export to Excel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the tables onl&amp;y…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy c&amp;hart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save chart as &amp;image…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare SA and GA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search s&amp;ettings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update arrivals…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replan &amp;from…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About bapdesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Filter vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bapdesk {version}
A berth planner for container terminals, under the MIT licence.

It uses Qt {qt} through PySide6, under the GNU LGPL version 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of berths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the port&apos;s current plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s berth column becomes a plan to compare with or start from, not pins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain berths:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last terminal&apos;s berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last terminal&apos;s {n} berths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The berth in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {n} berths in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(the call id)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(berthing)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(to departure)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in what is marked ● to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no vessels to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with errors can be left out here, or mended after opening.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As understood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And {n} more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port&apos;s berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only arrivals on these days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out rows with errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(all rows)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(anything)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as 12 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default service time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default cost per hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point: 1,200.50</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma: 1.200,50</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A service time must be a minute or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cost cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best plan it can find in the time, and how close to perfect that is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improves one plan by many small changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breeds better plans from a population of plans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes on until the plan is proven to be the best, or you press Stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serves the vessels in order of arrival. The plan to beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheets and projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading {path}…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop one file at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy some rows in Excel first, with their headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port&apos;s current plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Currency symbol…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when the window reopens. Reopening now keeps the scenario and its runs, but not the undo history, a study or a search that is still running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown before every cost, such as R$, US$ or €. Blank: none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors not listed until these are mended: {n}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes not listed: {n}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file, {cell}: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{sheet}, row {row}, {column}: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. {why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bapdesk closed without saving &quot;{name}&quot;. Recover the work as it was at {time}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file brings no new, changed or gone calls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrivals updated. Solve, or replan to keep what has berthed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replan from {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the chart as an image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan yet. Press Solve first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{run} (out of date)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the plan goes on each page?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{scenario} plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare SA and GA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two runs are needed to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve again with another method or after an edit, move a vessel by hand, or let both search methods have a go at this scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to Excel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run {letter}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search and daily cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{scenario} comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlined vessels differ in berth or time; grey ones are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan to try yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve. Then see here what the plan would cost if ships came late, and which would miss their windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On average, ships arrive late by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work takes longer by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About the selected vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a vessel to see why it waits and what the other berths would cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag it to move it, or right-click to pin or lock it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys: arrows select, Shift + arrows move, P pins, L locks, R releases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release it (R) to see what the other berths would cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pricing the other berths…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vessel may go anywhere inside the framed stretches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dashed outlines show where other vessels would go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release the button or press Enter to keep the move. Escape cancels it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} and {n} more, listed in the Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected, costing {cost}: {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to Excel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: the scenario has been edited since this plan was made. Press Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method}: best plan so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first plan will appear here in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No vessels to plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a spreadsheet of arrivals, or add vessels under Vessels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No berths yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the terminal&apos;s berths under Berths, then Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve to give each vessel a berth and a time. The plan will be drawn here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print or copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A search is running. Wait for it, or press Stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan is out of date. Solve again, or undo the edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move {vessel}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show its &amp;day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the search…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost is plotted here as the search goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No search to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{run} was made without a search. Choose another run, or press Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No search yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve, and watch the cost come down here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{method}: searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best of the generation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can cost less (bound)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan keeps every window yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best cost {cost}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound {cost}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap {gap}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} iterations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} generations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No report yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve. The daily cost, each day&apos;s vessels and the record of the search will be here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try delays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save chart as image…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one scenario, or add a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no limit, SA and GA take a fixed number of steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run SA and GA with the paper&apos;s preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: all the cores of this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address of a Dask scheduler, such as tcp://host:8786.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs of each method (seeds)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit for each run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cluster address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open now: {scenario}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add scenarios to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} note on reading it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} notes on reading it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} berths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It uses the berths that are open now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} cannot join the study. Open it by itself, put this right and save it:

{why}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results appear here as the runs end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No study yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose methods and scenarios under Set-up, then press Run the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The findings follow when the study has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A box holds the middle half of the runs, and the thick line is the median. The whiskers reach the lowest and the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run by run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs each method many times, to tell skill from luck.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has not been exported to Excel. Discard its results?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{done} of {all} runs done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin to this berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock berth and start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin {vessel}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock {vessel}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release {vessel}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{run}, pins changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same settings, on the scenario as it is now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bapdesk project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to &quot;{name}&quot; and its runs?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arrivals template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan is out of date: it was made before your latest edits, and the export will not have them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing {path}…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To plan without a window, run: bapdesk solve FILE -o plan.xlsx</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no screen, so the window cannot open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window cannot open, because Qt cannot start ({error}). On Debian or Ubuntu, install libegl1 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading the solver…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compiling the solver (first launch only)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. The best plan so far is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the problems and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{n} problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>same-day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>soft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>strict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a choice here. Use one of: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A service time must be a minute or more. For none, type x.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time at this berth, x for not here, or blank for the usual time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete {n} row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete {n} rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A berth&apos;s pins, closures and service times are deleted with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin to berth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the selected rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: the usual time. x: not here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by name, voyage or cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin to berth {berth}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted: {rows} rows of {columns} cells do not fit from here. Select a cell further up or to the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can also drop a file here, or paste rows from Excel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a list of arrivals to a berthing plan.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
