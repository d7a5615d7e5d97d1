package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.InputException;

/** Numbers as someone types or pastes them. */
@Internal
public final class Typed {
    private Typed() {}

    /**
     * Takes a true minus sign and a decimal comma, but not a comma that could be grouping thousands.
     *
     * @throws InputException if the text is not a number
     */
    public static double number(String text) {
        String plain = text.strip().replace('−', '-');
        if (plain.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new InputException(
                    "“" + plain + "” could be a thousand times off: type it with a point, or without the comma.");
        }
        plain = plain.replace(',', '.');
        if (!plain.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw new InputException(
                    plain.isEmpty() ? "A number is needed." : "“" + text.strip() + "” is not a number.");
        }
        return Double.parseDouble(plain);
    }
}
