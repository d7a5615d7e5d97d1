package dragpass.shape;

import dragpass.files.InputException;
import dragpass.table.Names;
import dragpass.table.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A text mesh line by line: a keyword and its values, without comments. */
final class MeshText {
    /** CAD programs in some countries write a decimal comma, and Fortran a D for the exponent. */
    private static final Pattern NUMBER = Pattern.compile("[-+−]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][-+]?\\d{1,3})?");

    private final Path file;
    private final Iterator<String> lines;
    private final List<String> words = new ArrayList<>();
    private long line;

    MeshText(Path file) {
        this.file = file;
        lines = TextFile.read(file, ShapeFile.MOST_MEGABYTES).lines().iterator();
    }

    /** Moves to the next line that says anything, if there is one. */
    boolean next() {
        words.clear();
        boolean continued = false;
        while ((words.isEmpty() || continued) && lines.hasNext()) {
            String text = lines.next();
            line++;
            int comment = text.indexOf('#');
            text = (comment < 0 ? text : text.substring(0, comment)).strip();
            continued = text.endsWith("\\");
            StringTokenizer tokens =
                    new StringTokenizer(continued ? text.substring(0, text.length() - 1) : text, " \t\f\u00A0");
            while (tokens.hasMoreTokens()) {
                words.add(tokens.nextToken());
            }
        }
        return !words.isEmpty();
    }

    String keyword() {
        return words.get(0).toLowerCase(Locale.ROOT);
    }

    List<String> values() {
        return words.subList(1, words.size());
    }

    /** The first three values. */
    Vector3D point() {
        if (words.size() < 4) {
            throw error("a vertex needs three coordinates, separated by spaces");
        }
        return new Vector3D(number(words.get(1)), number(words.get(2)), number(words.get(3)));
    }

    private double number(String word) {
        double value = NUMBER.matcher(word).matches()
                ? Double.parseDouble(word.replace(',', '.')
                        .replace('−', '-')
                        .replace('d', 'e')
                        .replace('D', 'e'))
                : Double.NaN;
        if (!(Math.abs(value) <= Float.MAX_VALUE)) {
            throw error("the coordinate " + Names.quote(word) + " is not a number");
        }
        return value;
    }

    InputException error(String cause) {
        return new InputException(file, line, cause);
    }
}
