/**
 * The tab that shows a pass's error budget and aerodynamic table, and the dialog that makes a table from a shape. Start
 * at {@link dragpass.aerotab.ErrorsTab} or {@link dragpass.aerotab.AeroDialog}.
 */
package dragpass.aerotab;
