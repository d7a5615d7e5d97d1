package dragpass.arcfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.table.Folder;
import dragpass.table.Names;
import dragpass.table.TextFile;
import dragpass.time.Epoch;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One value of an arc file, with its line and all that is nested in it. */
final class Keys {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(16).build())
            .build();

    private final Path file;
    private final String name;
    private final int line;
    private final JsonToken kind;
    private final String text;
    private final Map<String, Keys> members = new LinkedHashMap<>();
    private final List<Keys> items = new ArrayList<>();

    private Keys(Path file, String name, JsonParser parser) throws IOException {
        this.file = file;
        this.name = name;
        line = parser.currentTokenLocation().getLineNr();
        kind = parser.currentToken();
        text = parser.getText().strip();
        while (kind == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Keys(file, name + "[" + (items.size() + 1) + "]", parser));
        }
        while (kind == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().strip().toLowerCase(Locale.ROOT);
            parser.nextToken();
            Keys member = new Keys(file, within(key), parser);
            if (member.kind != JsonToken.VALUE_NULL && !key.equals("comment") && members.put(key, member) != null) {
                throw member.error("is given twice");
            }
        }
    }

    static Keys read(Path file) {
        try (JsonParser parser = JSON.createParser(TextFile.read(file, 4))) {
            Keys root = parser.nextToken() == JsonToken.START_OBJECT ? new Keys(file, "", parser) : null;
            if (root == null || parser.nextToken() != null) {
                throw new InputException(file, "must hold one JSON object, from { to }, and nothing else");
            }
            return root;
        } catch (JsonProcessingException failure) {
            String cause = failure.getOriginalMessage()
                    .split(": enable `| \\((for |start marker|not recognized)|, from `|\n", 2)[0];
            throw new InputException(
                    file,
                    failure.getLocation() == null ? 1 : failure.getLocation().getLineNr(),
                    "is not valid JSON: " + cause);
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    private String within(String key) {
        return name.isEmpty() ? key : name + "." + key;
    }

    InputException error(String fault) {
        return new InputException(file, line, (name.isEmpty() ? "the arc" : name) + " " + fault);
    }

    /** Refuses any other key, since a misspelt one would silently change the fit. */
    void allow(String... known) {
        members().forEach((key, member) -> {
            if (!Arrays.asList(known).contains(key)) {
                throw new InputException(
                        file,
                        member.line,
                        "the key " + Names.quote(within(key)) + " is not known; the keys here are "
                                + String.join(", ", known));
            }
        });
    }

    Map<String, Keys> members() {
        if (kind != JsonToken.START_OBJECT) {
            throw error("must be a group of keys in { }");
        }
        return members;
    }

    /** A lone value counts as a list of one. */
    List<Keys> items() {
        return kind == JsonToken.START_ARRAY ? items : List.of(this);
    }

    boolean has(String key) {
        return members().containsKey(key);
    }

    /** Whether it has the first of two keys, exactly one of which it must have. */
    boolean either(String first, String second) {
        if (has(first) == has(second)) {
            throw error("must have either " + first + " or " + second + (has(first) ? ", not both" : ""));
        }
        return has(first);
    }

    Optional<Keys> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    Keys get(String key) {
        return find(key).orElseThrow(() -> new InputException(file, line, within(key) + " is missing"));
    }

    boolean isText() {
        return kind == JsonToken.VALUE_STRING;
    }

    String text() {
        if (!kind.isScalarValue() || text.isEmpty()) {
            throw error("must be a single value that is not empty");
        }
        return text;
    }

    String choice(String... choices) {
        String chosen = text().toLowerCase(Locale.ROOT);
        if (!Arrays.asList(choices).contains(chosen)) {
            throw error("must be " + String.join(" or ", choices) + ", not " + Names.quote(text));
        }
        return chosen;
    }

    boolean flag() {
        return choice("true", "false").equals("true");
    }

    double number(double least, double greatest) {
        try {
            double value = new BigDecimal(text()).doubleValue();
            if (value >= least && value <= greatest) {
                return value;
            }
        } catch (NumberFormatException notOne) {
            throw error("must be a number, not " + Names.quote(text));
        }
        throw error("must lie between " + Digits.significant(least, 2) + " and " + Digits.significant(greatest, 2)
                + ", and is " + Names.quote(text) + "; check its unit");
    }

    double number(String key, double usual, double least, double greatest) {
        return has(key) ? get(key).number(least, greatest) : usual;
    }

    int whole(int least, int greatest) {
        double value = number(least, greatest);
        if (value != Math.rint(value)) {
            throw error("must be a whole number");
        }
        return (int) value;
    }

    Vector3D vector(double greatest) {
        if (items.size() != 3) {
            throw error("must be three numbers in [ ]");
        }
        return new Vector3D(items.stream()
                .mapToDouble(item -> item.number(-greatest, greatest))
                .toArray());
    }

    Path file() {
        return Folder.around(file)
                .resolve(text())
                .filter(Files::isRegularFile)
                .orElseThrow(() -> error(
                        "names " + text + ", but there is no such file; a path starts from the arc file's folder"))
                .toAbsolutePath()
                .normalize();
    }

    @Nullable
    Path optionalFile(String key) {
        return find(key).map(Keys::file).orElse(null);
    }

    /** The TDB given by the stem with _tdb or _utc, or NaN. */
    double tdbS(String stem) {
        if (!has(stem + "_tdb") && !has(stem + "_utc")) {
            return Double.NaN;
        }
        boolean tdb = either(stem + "_tdb", stem + "_utc");
        Keys value = get(stem + (tdb ? "_tdb" : "_utc"));
        String iso = value.text().replace(' ', 'T');
        try {
            double tdbS = tdb
                    ? Tdb.ofCalendar(LocalDateTime.parse(iso))
                    : Tdb.of(Epoch.parse(iso.endsWith("Z") ? iso : iso + "Z"));
            if (Math.abs(tdbS) > Tdb.CENTURY_S) {
                throw value.error("must lie between 1900 and 2100");
            }
            return tdbS;
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException malformed) {
            throw value.error("must be a time such as 2017-04-06T09:00:00, not " + Names.quote(value.text));
        }
    }
}
