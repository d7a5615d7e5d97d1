/**
 * The artifact that brings in all of the science, the readers and the session. It has no code of its own: start at
 * {@code dragpass.input.Inputs} and {@code dragpass.reduction.Reducer}.
 */
package dragpass.analysis;
