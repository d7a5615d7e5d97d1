/**
 * The orbit arcs of a session taken together: their fits, and the density series and tables that follow. One arc is
 * fitted in {@code dragpass.orbit}. Start with {@link dragpass.arcs.ArcFits}.
 */
package dragpass.arcs;
