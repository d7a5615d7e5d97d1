package dragpass.figure;

import java.util.List;

/** What a mark means. Each palette (light, dark, greyscale) chooses its colour, and on paper its dashes. */
public enum Ink {
    /** Unsmoothed samples: light enough for lines to be read over them. */
    SAMPLES,
    /** The main curve, in the colour of the text. */
    DATA,
    /** A second, smoother curve. */
    SMOOTH,
    /** A fitted line or model. */
    MODEL,
    INBOUND,
    OUTBOUND,
    /** Samples that were left out, and limits that were crossed. */
    REJECTED,
    /** Background to compare against, such as the automatic choice. */
    FAINT,
    /** Five further colours with no fixed meaning, distinct from each other. */
    FIRST,
    SECOND,
    THIRD,
    FOURTH,
    FIFTH;

    /** The colours with no fixed meaning, in turn. */
    public static Ink cycle(int index) {
        return List.of(FIRST, SECOND, THIRD, FOURTH, FIFTH).get(index % 5);
    }
}
