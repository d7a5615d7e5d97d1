/**
 * The path of one pass through the air: altitude, place and wind at each sample. Start with
 * {@link dragpass.geometry.Geometry}; {@link dragpass.geometry.Flight} integrates it.
 */
package dragpass.geometry;
