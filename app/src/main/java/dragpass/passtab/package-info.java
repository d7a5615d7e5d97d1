/**
 * The Pass tab: linked views of the selected pass, in which its bias windows are dragged. Start with
 * {@link dragpass.passtab.PassTab}.
 */
package dragpass.passtab;
