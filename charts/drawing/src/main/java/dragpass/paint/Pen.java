package dragpass.paint;

import java.util.List;

/**
 * How a line is drawn. Its ends and corners are round.
 *
 * @param dashes lengths drawn and skipped in turn; empty for a solid line
 */
public record Pen(Colour colour, double width, List<Double> dashes) {
    public Pen {
        dashes = List.copyOf(dashes);
    }

    Pen(Colour colour, double width) {
        this(colour, width, List.of());
    }
}
