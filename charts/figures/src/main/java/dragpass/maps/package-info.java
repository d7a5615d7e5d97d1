/** The maps of tracks, and the plots of the mapping that colours them. Start with {@link dragpass.maps.MapFigures}. */
package dragpass.maps;
