package dragpass.paint;

/** Measures text in the font that a page draws with. */
public interface Typeface {
    double width(String text, double size);
}
