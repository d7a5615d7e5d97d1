package dragpass.table;

import java.text.Normalizer;

/** Compares the names that people type. */
public final class Names {
    private static final int LONGEST_QUOTE = 40;

    private Names() {}

    /** What is left of a name without its letter case, spaces and punctuation: "Ax (m/s²)" gives axms2. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name.replace("°", "deg"), Normalizer.Form.NFKC);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = Character.toLowerCase(plain.charAt(i));
            if (Character.isLetterOrDigit(c)) {
                key.append(c == 'μ' ? 'u' : c);
            }
        }
        return key.toString();
    }

    /** A user's text, made short and printable for a message. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.append(text.length() > LONGEST_QUOTE ? "…\"" : "\"").toString();
    }
}
