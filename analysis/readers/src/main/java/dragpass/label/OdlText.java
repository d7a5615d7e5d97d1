package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the Object Description Language of PDS3 labels, up to its END. */
final class OdlText {
    private static final Pattern KEYWORD = Pattern.compile("\\^?[A-Za-z][A-Za-z0-9_:]*+");
    private static final Pattern OPENING =
            Pattern.compile("(?im)^[ \\t]*+(PDS_VERSION_ID|RECORD_TYPE|\\^\\w{0,40}TABLE|OBJECT)[ \\t]*+=");

    /** What follows the quotation mark that ends a value: perhaps a unit and comments, and then the next statement. */
    private static final Pattern AFTER_VALUE = Pattern.compile(
            "[ \\t]*+(<[^>\\n]*+>)?(\\s*+/\\*[^\\n]*+){0,40}+(\\s*+\\z|\\s*+(END(_OBJECT|_GROUP)?[ \\t]*+(\\n|\\z|/\\*)|\\^?[A-Z][A-Z0-9_:]++\\s*+=)"
                    + "|[ \\t]*+\\n\\s*+(?i:END(_OBJECT|_GROUP)?[ \\t]*+(\\n|\\z)|\\^?[A-Z][A-Z0-9_:]*+\\s*+=))");

    private static final Pattern BEFORE_VALUE =
            Pattern.compile("\\n[ \\t]*+\\^?[A-Z][A-Z0-9_:]++[ \\t]*+=\\s*+[({]?\\z");

    private final Path file;
    private final String text;
    private int at;
    private int line = 1;
    private boolean ended;

    OdlText(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    static boolean opens(String text) {
        return OPENING.matcher(text).region(0, Math.min(text.length(), 4000)).find();
    }

    Part parse() {
        return new Part("", 1, "", children(0));
    }

    /** The line of END, once the label has been parsed. */
    int lastLine() {
        return line;
    }

    private List<Part> children(int depth) {
        if (depth > Part.MAX_DEPTH) {
            throw new InputException(file, line, "objects are nested deeper than the limit of " + Part.MAX_DEPTH);
        }
        List<Part> parts = new ArrayList<>();
        while (!ended && skipSpace()) {
            int start = line;
            Matcher word = KEYWORD.matcher(text).region(at, text.length());
            if (!word.lookingAt()) {
                throw new InputException(
                        file,
                        line,
                        "the label has " + Names.quote(restOfLine()) + " where a keyword or END is expected");
            }
            String keyword = word.group().toUpperCase(Locale.ROOT);
            at = word.end();
            if (keyword.equals("END")) {
                ended = true;
                break;
            }
            String value = skipSpace() && text.charAt(at) == '=' ? value() : "";
            if (keyword.equals("END_OBJECT") || keyword.equals("END_GROUP")) {
                if (depth > 0) {
                    return parts;
                }
            } else if (keyword.equals("OBJECT") || keyword.equals("GROUP")) {
                parts.add(new Part(value.toUpperCase(Locale.ROOT), start, "", children(depth + 1)));
            } else {
                parts.add(new Part(keyword, start, value, List.of()));
            }
        }
        return parts;
    }

    private String value() {
        at++;
        if (!skipSpace()) {
            return "";
        }
        int kind = "\"'({".indexOf(text.charAt(at));
        if (kind < 0) {
            String value = restOfLine();
            int comment = value.indexOf("/*");
            at += comment < 0 ? value.length() : comment;
            return (comment < 0 ? value : value.substring(0, comment)).strip();
        }
        int start = at + 1;
        int close = kind < 2 ? closingQuote() : closingBracket();
        if (close < 0) {
            throw new InputException(file, line, "a quotation mark or bracket is opened and never closed");
        }
        moveTo(close + 1);
        if (restOfLine().stripLeading().startsWith("<")) {
            at += restOfLine().length();
        }
        return text.substring(start, close).replaceAll("\\s+", " ").strip();
    }

    /** Prose often has quotation marks of its own. One that opens another keyword's value shows that this one has no end. */
    private int closingQuote() {
        char mark = text.charAt(at);
        for (int close = text.indexOf(mark, at + 1); close >= 0; close = text.indexOf(mark, close + 1)) {
            if (AFTER_VALUE.matcher(text).region(close + 1, text.length()).lookingAt()) {
                return close;
            }
            if (BEFORE_VALUE
                    .matcher(text)
                    .region(Math.max(at, close - 100), close)
                    .find()) {
                return -1;
            }
        }
        return -1;
    }

    private int closingBracket() {
        int open = 0;
        boolean quoted = false;
        for (int i = at; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            open += quoted ? 0 : c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (open == 0) {
                return i;
            }
        }
        return -1;
    }

    private String restOfLine() {
        int end = at;
        while (end < text.length() && end - at < 1000 && text.charAt(end) != '\n') {
            end++;
        }
        return text.substring(at, end);
    }

    /** Whether any text is left. A comment ends with its line at the latest. */
    private boolean skipSpace() {
        while (at < text.length()) {
            if (text.startsWith("/*", at)) {
                String rest = restOfLine();
                int close = rest.indexOf("*/", 2);
                at += close < 0 ? rest.length() : close + 2;
            } else if (Character.isWhitespace(text.charAt(at))) {
                moveTo(at + 1);
            } else {
                return true;
            }
        }
        return false;
    }

    private void moveTo(int offset) {
        for (; at < offset; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
