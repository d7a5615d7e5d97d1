/**
 * Joins the stages that take one pass from telemetry to its numbers, as a pure function of the pass and the choices.
 * Start with {@link dragpass.reduction.Reducer}; {@link dragpass.reduction.PassResult} is what comes out.
 */
package dragpass.reduction;
