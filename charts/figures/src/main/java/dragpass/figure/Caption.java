package dragpass.figure;

import java.util.List;

/**
 * The words of a figure.
 *
 * @param title shown on paper on request; the window has its own headings
 * @param notes short lines printed inside the figure; on a figure with nothing to draw they say why
 * @param simulated whether the figure must say that its data are simulated
 */
public record Caption(String title, List<String> notes, boolean simulated) {
    public Caption {
        notes = List.copyOf(notes);
    }
}
