/**
 * The Polar map tab: the map, its controls and the selected track's mapping. Start with {@link dragpass.maptab.MapTab}.
 */
package dragpass.maptab;
