package dragpass.session;

import dragpass.api.Internal;
import java.util.List;

/**
 * An exported figure as the session keeps it, to be written again from the data and the analyst's choices as they then are.
 *
 * @param name of its file, without the extension
 * @param format the extension, without the dot
 * @param views the pass, ranges, zooms and unit that it shows
 */
@Internal
public record NamedFigure(String name, String format, List<Panel> panels, Page page, Views views) {
    private static final int LONGEST_NAME = 80;

    /** The defaults of the keys that a file leaves out. */
    static final NamedFigure USUAL = new NamedFigure(
            "figure",
            "pdf",
            List.of(new Panel("density", FigureEdits.NONE)),
            new Page("column", 8, 0, "", false, false, false, 300),
            Views.INITIAL);

    public NamedFigure {
        requireName(name);
        if (!List.of("pdf", "svg", "png", "csv").contains(format)) {
            throw new IllegalArgumentException("a figure's format is pdf, svg, png or csv");
        }
        panels = List.copyOf(panels);
        if (panels.isEmpty()) {
            throw new IllegalArgumentException("a figure needs a panel");
        }
    }

    /** A figure of the catalogue, by its name. */
    public record Panel(String figure, FigureEdits edits) {}

    /** The options of {@code dragpass export} that set the page. */
    public record Page(
            String size,
            double fontPt,
            int columns,
            String title,
            boolean headings,
            boolean letters,
            boolean grey,
            int dpi) {}

    /** A session may come from someone else, so a name must not be able to reach another folder. */
    public static void requireName(String name) {
        if (name.length() > LONGEST_NAME
                || !name.matches("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._()+-]*[\\p{L}\\p{M}\\p{N})])?")) {
            throw new IllegalArgumentException("a figure's name becomes a file's, so it is up to " + LONGEST_NAME
                    + " letters and digits, with spaces or . _ ( ) + - between them");
        }
    }

    public String fileName() {
        return name + "." + format;
    }

    public NamedFigure withViews(Views value) {
        return new NamedFigure(name, format, panels, page, value);
    }
}
