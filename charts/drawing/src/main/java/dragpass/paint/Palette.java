package dragpass.paint;

import dragpass.figure.Ink;
import dragpass.figure.Layer;
import java.util.List;

/** The colours of a figure. Inbound and outbound are the blue and vermilion of Okabe and Ito's colour-blind-safe set. */
public enum Palette {
    LIGHT,
    DARK,
    /** For printing without colour: inks differ by shade and by dashes. */
    GREY;

    private static final List<Double> DASHED = List.of(5.0, 4.5);

    public Colour background() {
        return choose(0xffffff, 0x0d1117, 0xffffff);
    }

    public Colour text() {
        return choose(0x24292f, 0xdde3ea, 0x000000);
    }

    Colour quietText() {
        return choose(0x4f5863, 0xa3adb8, 0x303030);
    }

    Colour frame() {
        return choose(0x8c959f, 0x636c76, 0x606060);
    }

    Colour grid() {
        return choose(0xeceff2, 0x1e242c, 0xececec);
    }

    /** Sets off both ends of the colour scales. */
    Colour mapFace() {
        return choose(0xf6f8fa, 0x161b22, 0xffffff);
    }

    Colour graticule() {
        return choose(0xd3d9df, 0x363d47, 0xd0d0d0);
    }

    /** Dark in every theme, since pale edges on hundreds of stars would bleach the map. */
    Colour starEdge() {
        return choose(0x24292f, 0x05070a, 0x000000);
    }

    Colour tagText() {
        return choose(0x7d4e00, 0xe3b341, 0x000000);
    }

    Colour tagFace() {
        return choose(0xfff3cd, 0x342a12, 0xe8e8e8);
    }

    public Colour colour(Ink ink) {
        return switch (ink) {
            case SAMPLES -> choose(0x9aa5b1, 0x687585, 0xa8a8a8);
            case DATA -> text();
            case SMOOTH -> choose(0x00a67a, 0x2fd3a0, 0x686868);
            case MODEL -> choose(0xa226b5, 0xe58cf5, 0x000000);
            case INBOUND -> choose(0x0072b2, 0x56b4e9, 0x000000);
            case OUTBOUND -> choose(0xd55e00, 0xf5863a, 0x787878);
            case REJECTED -> choose(0xd1163c, 0xff6b7d, 0x000000);
            case FAINT -> choose(0xaab2bb, 0x59636e, 0xb8b8b8);
            case FIRST -> choose(0x4338a8, 0x9d9bff, 0x000000);
            case SECOND -> choose(0xd99a00, 0xf0c648, 0x707070);
            case THIRD -> choose(0x2fa39a, 0x4fd0c5, 0x000000);
            case FOURTH -> choose(0xcc5577, 0xf085a5, 0x707070);
            case FIFTH -> choose(0x3d6b1a, 0x8fbf5a, 0x383838);
        };
    }

    Pen pen(Ink ink, Layer.Stroke stroke) {
        double width = switch (stroke) {
            case THIN -> 0.9;
            case NORMAL, DASHED -> 1.4;
            case BOLD -> 2.1;
        };
        List<Double> dashes = this == GREY ? greyDashes(ink) : List.of();
        return new Pen(colour(ink), width, stroke == Layer.Stroke.DASHED ? DASHED : dashes);
    }

    /** Without colour, points of different inks differ in being filled or not. */
    boolean hollow(Ink ink) {
        return this == GREY && (ink == Ink.OUTBOUND || ink == Ink.THIRD || ink == Ink.FOURTH);
    }

    private static List<Double> greyDashes(Ink ink) {
        return switch (ink) {
            case MODEL, THIRD -> List.of(9.0, 4.5);
            case OUTBOUND -> List.of(2.5, 3.5);
            case REJECTED, FOURTH -> List.of(0.5, 3.5);
            case FIFTH -> List.of(7.0, 4.0, 0.5, 4.0);
            default -> List.of();
        };
    }

    private Colour choose(int light, int dark, int grey) {
        return Colour.of(
                switch (this) {
                    case LIGHT -> light;
                    case DARK -> dark;
                    case GREY -> grey;
                });
    }
}
