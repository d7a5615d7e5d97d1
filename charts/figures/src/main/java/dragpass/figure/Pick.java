package dragpass.figure;

/**
 * A point that the user can hover over or click.
 *
 * @param timeS seconds from periapsis, or NaN for a point that stands for the whole pass
 */
public record Pick(int pass, double timeS) {}
