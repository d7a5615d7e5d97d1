package dragpass.session;

import dragpass.reduction.Choices;
import dragpass.reduction.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that the analyst has said about one pass.
 *
 * @param settings null where the pass follows the session's
 */
public record PassEntry(
        Review review,
        String note,
        Choices choices,
        @Nullable Settings settings) {
    public static final PassEntry UNTOUCHED = new PassEntry(Review.UNREVIEWED, "", Choices.AUTOMATIC, null);

    public PassEntry withReview(Review value) {
        return new PassEntry(value, note, choices, settings);
    }

    public PassEntry withNote(String value) {
        return new PassEntry(review, value, choices, settings);
    }

    public PassEntry withChoices(Choices value) {
        return new PassEntry(review, note, value, settings);
    }

    public PassEntry withSettings(@Nullable Settings value) {
        return new PassEntry(review, note, choices, value);
    }
}
