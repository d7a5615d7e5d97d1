package dragpass.paint;

/** A position on a surface. */
public record Spot(double x, double y) {}
