/**
 * Reads and writes text tables, however a spreadsheet or an editor saved them: encodings, separators, headers, units
 * and times. Start with {@link dragpass.table.Table} for reading and {@link dragpass.table.CsvTable} for writing.
 */
package dragpass.table;
