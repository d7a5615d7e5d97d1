package dragpass.table;

import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One line above a table's rows: a title, the header or a row of units. */
record Line(String text, int start, int number) {
    private static final int MAX_COLUMNS = 1000;

    /** A cell, and the characters of its line that it fills. */
    record Word(String text, int from, int to) {
        boolean overlaps(int otherFrom, int otherTo) {
            return from < otherTo && otherFrom < to;
        }
    }

    static Line at(Path file, char[] text, int start, int number) {
        int end = Cells.indexOf(text, '\n', start);
        if (end - start > Cells.MAX_LINE_LENGTH) {
            throw Cells.tooLong(file, number);
        }
        return new Line(new String(text, start, end - start), start, number);
    }

    static List<String> texts(List<Word> words) {
        return words.stream().map(Word::text).toList();
    }

    /** The offset of the next line. */
    int end() {
        return start + text.length() + 1;
    }

    boolean isComment(char separator) {
        return Cells.isComment(text.toCharArray(), 0, separator);
    }

    boolean isMostlyDigits() {
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            balance += Character.isDigit(text.charAt(i)) ? 1 : Character.isLetter(text.charAt(i)) ? -1 : 0;
        }
        return balance > 0;
    }

    /** The cells, without the marks of a comment. */
    List<Word> words(char separator) {
        char[] bare = text.toCharArray();
        String marks = separator == ';' ? "#%!/ " : "#%!/; ";
        for (int i = 0; i < bare.length && marks.indexOf(bare[i]) >= 0; i++) {
            bare[i] = ' ';
        }
        try {
            Cells cells = new Cells(Path.of(""), bare, 0, number, separator);
            return cells.rows() == 0 || cells.width(0) > MAX_COLUMNS
                    ? List.of()
                    : IntStream.range(0, cells.width(0))
                            .mapToObj(cell -> new Word(cells.string(cell), cells.start(cell), cells.end(cell)))
                            .toList();
        } catch (InputException strayQuoteInTitle) {
            return List.of();
        }
    }

    /**
     * The cells as names. Between blanks, a unit in brackets belongs to the name before it.
     *
     * @param wide whether it takes two blanks to part names
     */
    List<Word> names(char separator, boolean wide) {
        List<Word> names = new ArrayList<>();
        for (Word word : words(separator)) {
            Word last = names.isEmpty() || separator != Cells.BLANKS ? null : names.get(names.size() - 1);
            if (last != null && (continues(last.text(), word.text()) || (wide && word.from() == last.to() + 1))) {
                names.set(names.size() - 1, new Word(last.text() + " " + word.text(), last.from(), word.to()));
            } else {
                names.add(word);
            }
        }
        return names;
    }

    private static boolean continues(String name, String word) {
        return word.startsWith("(")
                || word.startsWith("[")
                || word.equals("%")
                || name.lastIndexOf('(') > name.lastIndexOf(')')
                || name.lastIndexOf('[') > name.lastIndexOf(']');
    }
}
