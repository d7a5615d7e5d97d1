package dragpass.session;

import dragpass.api.Internal;
import dragpass.reduction.Choices;
import dragpass.reduction.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that the analyst has said about one pass.
 *
 * @param settings null where the pass follows the session's
 * @param accepted null unless the pass is accepted, and its numbers were kept then
 */
public record PassEntry(
        Review review,
        String note,
        Choices choices,
        @Nullable Settings settings,
        @Internal @Nullable Acceptance accepted) {
    public static final PassEntry UNTOUCHED = new PassEntry(Review.UNREVIEWED, "", Choices.AUTOMATIC, null);

    public PassEntry {
        accepted = review == Review.ACCEPTED ? accepted : null;
    }

    public PassEntry(Review review, String note, Choices choices, @Nullable Settings settings) {
        this(review, note, choices, settings, null);
    }

    public PassEntry withReview(Review value) {
        return new PassEntry(value, note, choices, settings, accepted);
    }

    /** Accepted, as it now is. */
    @Internal
    public PassEntry acceptedAs(@Nullable Acceptance value) {
        return new PassEntry(Review.ACCEPTED, note, choices, settings, value);
    }

    public PassEntry withNote(String value) {
        return new PassEntry(review, value, choices, settings, accepted);
    }

    public PassEntry withChoices(Choices value) {
        return new PassEntry(review, note, value, settings, accepted);
    }

    public PassEntry withSettings(@Nullable Settings value) {
        return new PassEntry(review, note, choices, value, accepted);
    }

    /** Whether it has choices or settings of its own. */
    @Internal
    public boolean isEdited() {
        return !choices.equals(Choices.AUTOMATIC) || settings != null;
    }
}
