/**
 * Reduces every pass of an input under a session, and remembers what need not be done again. Start with
 * {@link dragpass.study.Workbook} and {@link dragpass.study.Subject}; {@link dragpass.study.Quantity} lists each result
 * of a pass.
 */
package dragpass.study;
