package dragpass.export;

/**
 * How figures are set on the page.
 *
 * @param columns 0 to suit the width
 * @param title above the whole figure; empty for none
 * @param headings whether each panel has its own title
 * @param dpi of a PNG
 */
public record PageStyle(
        PageSize size,
        double fontPt,
        int columns,
        String title,
        boolean headings,
        boolean letters,
        boolean grey,
        int dpi) {
    public static final int USUAL_DPI = 300;
    public static final PageStyle PLAIN =
            new PageStyle(PageSize.COLUMN, PageSize.COLUMN.usualFontPt(), 0, "", false, false, false, USUAL_DPI);

    public PageStyle {
        title = title.replaceAll("\\p{Cc}", " ").strip();
        if (!(fontPt >= 4 && fontPt <= 72)) {
            throw new IllegalArgumentException("the font size must be from 4 to 72 pt");
        }
        if (columns < 0 || columns > 8) {
            throw new IllegalArgumentException("there can be from 1 to 8 columns");
        }
        if (dpi < 30 || dpi > 2400) {
            throw new IllegalArgumentException("the resolution must be from 30 to 2400 dpi");
        }
    }
}
