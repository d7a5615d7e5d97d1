package dragpass.desk;

import dragpass.files.InputException;
import dragpass.study.Typed;

/** A number as someone types or pastes it. */
public final class TypedNumber {
    private TypedNumber() {}

    /**
     * Takes a true minus sign and a decimal comma, but not a comma that could be grouping thousands.
     *
     * @throws InputException if the text is not a number
     */
    public static double parse(String text) {
        return Typed.number(text);
    }
}
