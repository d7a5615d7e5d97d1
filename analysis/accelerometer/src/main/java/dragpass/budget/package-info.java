/**
 * The whole error of a result: what its data show, and what had to be assumed of the spacecraft and its path.
 * {@link dragpass.budget.Systematics} gives total sigmas, and {@link dragpass.budget.Budget} splits them by source.
 */
package dragpass.budget;
