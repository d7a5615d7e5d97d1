/**
 * The daily report: advice, tables and figures for a range of passes, as one PDF. Start with
 * {@link dragpass.report.DailyReport}.
 */
package dragpass.report;
