/**
 * Turns measured acceleration into density with its errors. Start with {@link dragpass.density.Corrections} and
 * {@link dragpass.density.DragLaw}, which are the Odyssey paper's equations, and then {@link dragpass.density.Profile}.
 */
package dragpass.density;
