package dragpass.paint;

import java.util.List;

/** A block of words that lies over a figure. */
interface Inset {
    double PADDING = 3;

    double width();

    double height();

    void paint(Page page, Palette palette, Box box);

    /** Lines of text. */
    record Notes(List<String> lines, double width) implements Inset {
        static Notes of(List<String> notes, Typeface face, double room) {
            List<String> lines = Lettering.wrap(face, notes, Lettering.SMALL, room - 2 * PADDING);
            return new Notes(lines, Lettering.widest(face, lines, Lettering.SMALL) + 2 * PADDING);
        }

        @Override
        public double height() {
            return lines.isEmpty() ? 0 : lines.size() * Lettering.LINE + 2;
        }

        @Override
        public void paint(Page page, Palette palette, Box box) {
            page.fill(box, palette.background().faded(0.75));
            for (int i = 0; i < lines.size(); i++) {
                new Lettering(Lettering.SMALL, palette.quietText())
                        .write(page, lines.get(i), box.left() + PADDING, box.top() + 1 + (i + 0.5) * Lettering.LINE, 0);
            }
        }
    }

    /** The mark of simulated data. */
    record Tag(double width) implements Inset {
        private static final String TEXT = "Simulated";
        private static final double SIZE = 9;

        Tag(Typeface face) {
            this(Math.ceil(face.width(TEXT, SIZE)) + 8);
        }

        @Override
        public double height() {
            return Lettering.LINE;
        }

        @Override
        public void paint(Page page, Palette palette, Box box) {
            page.fill(box, palette.tagFace());
            new Lettering(SIZE, palette.tagText()).write(page, TEXT, box.middleX(), box.middleY(), 0.5);
        }
    }
}
