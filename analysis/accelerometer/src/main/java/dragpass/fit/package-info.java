/**
 * Fits density and scale height to a profile, and carries it to a reference altitude. Start with
 * {@link dragpass.fit.Fitter}, then {@link dragpass.fit.Mapping}.
 */
package dragpass.fit;
