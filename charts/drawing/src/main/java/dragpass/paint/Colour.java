package dragpass.paint;

/** An sRGB colour, written 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
    static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    Colour faded(double factor) {
        return new Colour(rgb, opacity * factor);
    }

    Colour towards(Colour other, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (rgb >> shift) & 0xff;
            int to = (other.rgb >> shift) & 0xff;
            mixed |= (int) Math.round(from + fraction * (to - from)) << shift;
        }
        return new Colour(mixed, opacity);
    }
}
