package dragpass.paint;

import dragpass.api.Internal;

/** A rectangle on a surface, where y runs down. */
public record Box(double left, double top, double right, double bottom) {
    public static Box sized(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    static Box around(double x, double y, double width, double height) {
        return sized(x - width / 2, y - height / 2, width, height);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double middleX() {
        return (left + right) / 2;
    }

    public double middleY() {
        return (top + bottom) / 2;
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** The least box that holds both. */
    @Internal
    public Box joined(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    boolean contains(Box other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
}
