package dragpass.screen;

import dragpass.paint.Typeface;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The system's font, with the widths of recent texts kept.  */
final class ScreenFont implements Typeface {
    static final ScreenFont SYSTEM = new ScreenFont();
    private static final int WIDTHS_KEPT = 2000;

    private record Key(String text, double size) {}

    private final Map<Key, Double> widths = new HashMap<>();
    private final Map<Double, Font> fonts = new HashMap<>();
    private final Text gauge = new Text();

    private ScreenFont() {}

    synchronized Font font(double size) {
        return fonts.computeIfAbsent(size, Font::font);
    }

    @Override
    public synchronized double width(String text, double size) {
        if (widths.size() > WIDTHS_KEPT) {
            widths.clear();
        }
        return widths.computeIfAbsent(new Key(text, size), key -> {
            gauge.setFont(font(size));
            gauge.setText(text);
            return gauge.getLayoutBounds().getWidth();
        });
    }
}
