/**
 * A spacecraft's shape as triangles: read from STL, OBJ or a list of boxes and plates, and checked for the faults that
 * such files have. Start at {@link dragpass.shape.ShapeFile}.
 */
package dragpass.shape;
