package dragpass.report;

import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Lettering;
import dragpass.paint.Page;
import dragpass.paint.Palette;
import dragpass.print.Panels;
import dragpass.print.Printout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets headings, text, tables and figures down A4 pages. */
final class Pages {
    private static final double WIDTH_MM = 210;
    private static final double HEIGHT_MM = 297;
    private static final double FONT_PT = 8;
    private static final double MM = Printout.unitsPerMm(FONT_PT);
    private static final Box BODY = new Box(15 * MM, 19 * MM, 195 * MM, 281 * MM);
    private static final double TEXT = 12.5;
    private static final double LINE = 17;
    private static final double CELL = 10.5;
    private static final double CELL_LINE = 14;
    private static final double CELL_GAP = 11;
    private static final Colour INK = Palette.LIGHT.text();
    private static final Colour ACCENT = Palette.LIGHT.colour(Ink.INBOUND);
    private static final Colour QUIET = new Colour(INK.rgb(), 0.7);
    private static final Colour SHADE = new Colour(INK.rgb(), 0.05);

    private final List<List<Consumer<Page>>> pages = new ArrayList<>();
    private final Map<Integer, String> bookmarks = new HashMap<>();
    private final boolean headerSaysSimulated;
    private double y = BODY.bottom();

    Pages(boolean headerSaysSimulated) {
        this.headerSaysSimulated = headerSaysSimulated;
    }

    /** Starts a new page unless this much room is left. */
    void need(double heightMm) {
        if (y + heightMm * MM > BODY.bottom()) {
            newPage();
        }
    }

    void newPage() {
        pages.add(new ArrayList<>());
        y = BODY.top();
    }

    void title(String text) {
        lines(text, 24, 32, INK);
    }

    void heading(String text) {
        y += y > BODY.top() ? 12 : 0;
        need(30);
        bookmarks.merge(pages.size() - 1, text, (first, second) -> first + "; " + second);
        lines(text, 16, 23, ACCENT);
        double rule = y;
        add(page -> page.fill(new Box(BODY.left(), rule, BODY.right(), rule + 0.7), ACCENT));
        y += 6;
    }

    void lead(String text) {
        lines(text, 16, 24, INK);
    }

    void paragraph(String text) {
        lines(text, TEXT, LINE, INK);
        y += 4;
    }

    void smallPrint(String text) {
        lines(text, CELL, CELL_LINE, QUIET);
        y += 4;
    }

    /**
     * A table whose headings are repeated on each page.
     *
     * @param sides a letter for each column: l for words, which wrap if they must, or r for numbers
     */
    void table(String sides, List<String> headings, List<List<String>> rows) {
        double[] widths = widths(sides, headings, rows);
        need(16);
        row(sides, widths, headings, ACCENT, false, () -> {});
        for (int i = 0; i < rows.size(); i++) {
            row(
                    sides,
                    widths,
                    rows.get(i),
                    INK,
                    i % 2 == 0,
                    () -> row(sides, widths, headings, ACCENT, false, () -> {}));
        }
        y += 8;
    }

    /** The figures are asked for only when their page is drawn, so that a long report never holds them all. */
    void figures(int columns, double heightMm, Supplier<List<Figure>> figures) {
        need(heightMm);
        Box box = new Box(BODY.left(), y, BODY.right(), y + heightMm * MM);
        add(page -> new Panels(
                        figures.get().stream()
                                .map(figure -> new Panels.Panel(
                                        headerSaysSimulated ? figure.untagged() : figure,
                                        figure.caption().title()))
                                .toList(),
                        columns,
                        box,
                        Palette.LIGHT)
                .paint(page));
        y = box.bottom() + 6;
    }

    double roomMm() {
        return (BODY.bottom() - y) / MM - 0.01;
    }

    List<Printout> finish(String header, String footer) {
        Lettering small = new Lettering(CELL, QUIET);
        return IntStream.range(0, pages.size())
                .mapToObj(index ->
                        new Printout(WIDTH_MM, HEIGHT_MM, FONT_PT, bookmarks.getOrDefault(index, ""), page -> {
                            small.write(
                                    page, Lettering.shorten(page, header, CELL, BODY.width()), BODY.left(), 12 * MM, 0);
                            pages.get(index).forEach(part -> part.accept(page));
                            small.write(page, footer, BODY.left(), 287 * MM, 0);
                            small.write(page, "Page " + (index + 1) + " of " + pages.size(), BODY.right(), 287 * MM, 1);
                        }))
                .toList();
    }

    private void lines(String text, double size, double spacing, Colour colour) {
        for (String line : Lettering.wrap(Printout.FACE, List.of(text), size, BODY.width())) {
            need(spacing / MM);
            double middle = y + spacing / 2;
            add(page -> new Lettering(size, colour).write(page, line, BODY.left(), middle, 0));
            y += spacing;
        }
    }

    /** Spare width is shared out; if there is too little, the widest columns of words give way first. */
    private static double[] widths(String sides, List<String> headings, List<List<String>> rows) {
        double[] natural = IntStream.range(0, headings.size())
                .mapToDouble(column -> CELL_GAP
                        + 1
                        + Stream.concat(Stream.of(headings), rows.stream())
                                .flatMap(row -> row.get(column).lines())
                                .mapToDouble(line -> Lettering.width(Printout.FACE, line, CELL))
                                .max()
                                .orElse(0))
                .toArray();
        double[] widths = natural.clone();
        for (double most = BODY.width(); Arrays.stream(widths).sum() > BODY.width(); most--) {
            double limit = most;
            Arrays.setAll(
                    widths,
                    column -> Math.min(
                            natural[column],
                            sides.charAt(column) == 'l'
                                    ? Math.max(limit, 60)
                                    : limit < 60 ? 2 * limit : natural[column]));
        }
        double spare = (BODY.width() - Arrays.stream(widths).sum()) / widths.length;
        return Arrays.stream(widths).map(width -> width + spare).toArray();
    }

    private void row(
            String sides, double[] widths, List<String> cells, Colour colour, boolean shaded, Runnable onNewPage) {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(column ->
                        Lettering.wrap(Printout.FACE, List.of(cells.get(column)), CELL, widths[column] - CELL_GAP))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        int firstPage = pages.size();
        need(Math.min(height, 8) * CELL_LINE / MM);
        if (pages.size() > firstPage) {
            onNewPage.run();
        }
        // A cell is written whole before the next, so that its text can be selected and searched.
        for (int done = 0; done < height; ) {
            if (y + CELL_LINE > BODY.bottom()) {
                newPage();
                onNewPage.run();
            }
            int from = done;
            int to = Math.min(height, done + Math.max(1, (int) ((BODY.bottom() - y) / CELL_LINE)));
            Box box = new Box(BODY.left(), y, BODY.right(), y + (to - from) * CELL_LINE + 2);
            add(page -> {
                if (shaded) {
                    page.fill(box, SHADE);
                }
                double left = box.left() + CELL_GAP / 2;
                for (int column = 0; column < widths.length; left += widths[column++]) {
                    int align = sides.charAt(column) == 'r' ? 1 : 0;
                    for (int k = from; k < Math.min(to, wrapped.get(column).size()); k++) {
                        new Lettering(CELL, colour)
                                .write(
                                        page,
                                        wrapped.get(column).get(k),
                                        left + align * (widths[column] - CELL_GAP),
                                        box.top() + 1 + (k - from + 0.5) * CELL_LINE,
                                        align);
                    }
                }
            });
            y = box.bottom();
            done = to;
        }
    }

    private void add(Consumer<Page> part) {
        pages.get(pages.size() - 1).add(part);
    }
}
