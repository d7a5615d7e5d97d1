/**
 * Where the planets, the Earth's surface and a reconstructed spacecraft are at a given time. Start with
 * {@link dragpass.ephemeris.Planets} and {@link dragpass.ephemeris.Trajectory}.
 */
package dragpass.ephemeris;
