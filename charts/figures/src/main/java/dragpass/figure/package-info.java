/**
 * What a figure shows, as plain data that knows neither screen nor paper. Start with {@link dragpass.figure.Figure},
 * then {@link dragpass.figure.Plot} and {@link dragpass.figure.Layer}.
 */
package dragpass.figure;
