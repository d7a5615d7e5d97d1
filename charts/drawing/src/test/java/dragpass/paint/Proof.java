package dragpass.paint;

import dragpass.print.Printout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A page that keeps what is drawn on it, to be read as a proof would be. */
final class Proof implements Page {
    /** Of the font size, above and below the baseline. */
    private static final double ASCENT = 0.72;

    private static final double DESCENT = 0.16;

    record Words(String text, Box box) {}

    final List<Words> words = new ArrayList<>();
    final List<List<Spot>> strokes = new ArrayList<>();
    final List<List<Spot>> polygons = new ArrayList<>();
    final List<Spot> discs = new ArrayList<>();

    private final double pixel;

    Proof() {
        this(0);
    }

    Proof(double pixel) {
        this.pixel = pixel;
    }

    /** Words that are cut short, leave the page or lie on others. */
    List<String> faults(Box bounds) {
        List<String> faults = new ArrayList<>();
        for (int k = 0; k < words.size(); k++) {
            Words one = words.get(k);
            if (!bounds.grown(0.01).contains(one.box())) {
                faults.add("'" + one.text() + "' leaves the page");
            }
            if (one.text().endsWith("…")) {
                faults.add("'" + one.text() + "' is cut short");
            }
            // A power follows its base without a gap.
            words.subList(0, k).stream()
                    .filter(other -> other.box().grown(-0.3).overlaps(one.box().grown(-0.3)))
                    .forEach(other -> faults.add("'" + one.text() + "' lies on '" + other.text() + "'"));
        }
        return faults;
    }

    @Override
    public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
        double length = width(text, size);
        if (!text.isBlank()) {
            words.add(new Words(
                    text,
                    upwards
                            ? new Box(x - ASCENT * size, y - length, x + DESCENT * size, y)
                            : new Box(x, y - ASCENT * size, x + length, y + DESCENT * size)));
        }
    }

    @Override
    public double width(String text, double size) {
        return Printout.FACE.width(text, size);
    }

    @Override
    public void within(Box box, Consumer<Surface> drawing) {
        drawing.accept(this);
    }

    @Override
    public double pixel() {
        return pixel;
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        strokes.add(spots(line));
    }

    @Override
    public void fill(Polyline polygon, Colour colour) {
        polygons.add(spots(polygon));
    }

    @Override
    public void fill(Box box, Colour colour) {
        requireFinite(box.left() + box.right(), box.top() + box.bottom());
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        discs.add(requireFinite(x, y));
    }

    private static List<Spot> spots(Polyline line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> requireFinite(line.x(i), line.y(i)))
                .toList();
    }

    private static Spot requireFinite(double x, double y) {
        if (!Double.isFinite(x + y)) {
            throw new AssertionError("a shape has no place: " + x + ", " + y);
        }
        return new Spot(x, y);
    }
}
