package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.figure.TrackMap;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the values of a map into colours that change evenly to the eye. */
record ColourScale(Ruler ruler, List<Colour> colours) {
    /** Enough steps to look continuous, and few enough for neighbouring samples of a track to share a stroke. */
    static final int LEVELS = 96;

    // Evenly spaced colours of viridis (van der Walt and Smith) and of Moreland's cool-to-warm scale.
    private static final List<Colour> SEQUENTIAL =
            through(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);
    private static final List<Colour> DIVERGING =
            through(0x3b4cc0, 0x6282ea, 0x8db0fe, 0xb8d0f9, 0xdddddd, 0xf5c4ad, 0xf49a7b, 0xde604d, 0xb40426);
    // The same hues, lightened evenly in Oklab until the darkest has a contrast of 3 to 1 with a dark map.
    private static final List<Colour> SEQUENTIAL_ON_DARK =
            through(0x8f51a1, 0x826bbf, 0x6e89c6, 0x5fa3c1, 0x55bbb5, 0x55d0a0, 0x77e27a, 0xb9e942, 0xfde725);
    private static final List<Colour> DIVERGING_ON_DARK =
            through(0x5067dd, 0x6a8af3, 0x8aadfa, 0xb2caf3, 0xdedede, 0xeebda6, 0xee9475, 0xe46552, 0xce2e3b);
    private static final List<Colour> SHADES = through(0xd8d8d8, 0x686868, 0x000000);

    static ColourScale of(TrackMap map, Palette palette) {
        return of(map.colours(), map.diverging(), palette);
    }

    static ColourScale of(Axis bar, boolean diverging, Palette palette) {
        return new ColourScale(
                new Ruler(bar, range(bar), 0, LEVELS),
                switch (palette) {
                    case LIGHT -> diverging ? DIVERGING : SEQUENTIAL;
                    case DARK -> diverging ? DIVERGING_ON_DARK : SEQUENTIAL_ON_DARK;
                    case GREY -> SHADES;
                });
    }

    static Range range(TrackMap map) {
        return range(map.colours());
    }

    static Range range(Axis bar) {
        return Ranging.y(bar, List.of(), Axis.linear("", ""), new Range(0, 1));
    }

    /** The colour between one contour and the next. */
    Colour ofBand(Samples levels, int band) {
        return colours.get(
                level(ruler.value((ruler.position(levels.get(band)) + ruler.position(levels.get(band + 1))) / 2)));
    }

    /** The index of a value's colour, or -1 for NaN. */
    int level(double value) {
        double position = ruler.reach(value);
        return Double.isNaN(position) ? -1 : Math.max(0, Math.min(LEVELS - 1, (int) position));
    }

    private static List<Colour> through(int... anchors) {
        return IntStream.range(0, LEVELS)
                .mapToObj(level -> {
                    double at = (level + 0.5) / LEVELS * (anchors.length - 1);
                    return Colour.of(anchors[(int) at]).towards(Colour.of(anchors[(int) at + 1]), at - Math.floor(at));
                })
                .toList();
    }
}
