package dragpass.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dragpass.files.InputException;
import dragpass.files.JsonFaults;
import dragpass.numeric.Digits;
import dragpass.table.Names;
import dragpass.table.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The keys of a hand-edited JSON object, each with its line. No key passes unread without a word. */
final class JsonFields {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_DEPTH = 64;
    // The streaming parser gives line numbers, and starts far sooner than an object mapper.
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private final Path file;
    private final List<String> keys;
    private final Map<String, Value> values = new HashMap<>();
    private final List<String> notices = new ArrayList<>();

    private record Value(int line, JsonToken kind, List<String> items) {}

    JsonFields(Path file, List<String> keys) {
        this.file = file;
        this.keys = keys;
        try (JsonParser parser = JSON.createParser(TextFile.read(file, MAX_MEGABYTES, notices::add))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(file, "must hold one JSON object, starting with {");
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                add(parser.currentName(), value(parser));
            }
            if (parser.nextToken() != null) {
                throw new InputException(
                        file, parser.currentTokenLocation().getLineNr(), "there is more text after the closing }");
            }
        } catch (JsonProcessingException failure) {
            throw JsonFaults.of(file, failure);
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    private static Value value(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        JsonToken kind = parser.nextToken();
        List<String> items = new ArrayList<>();
        if (kind == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(parser.getText().strip());
                parser.skipChildren();
            }
        } else {
            items.add(parser.getText().strip());
            parser.skipChildren();
        }
        return new Value(line, kind, items);
    }

    private void add(String written, Value value) {
        String typed = Names.key(written);
        String nearest = Collections.min(keys, Comparator.comparingInt(key -> distance(Names.key(key), typed)));
        int distance = distance(Names.key(nearest), typed);
        if (distance == 0) {
            if (values.put(nearest, value) != null) {
                throw new InputException(file, value.line(), nearest + " is given twice");
            }
        } else if (distance <= Math.min(3, typed.length() / 4) && typed.length() > 4) {
            throw new InputException(
                    file,
                    value.line(),
                    "the key " + Names.quote(written) + " is not known; did you mean " + nearest + "?");
        } else {
            notices.add("the key " + Names.quote(written) + " is not known, and was ignored");
        }
    }

    /** The number of letters to add, drop or change (Levenshtein). */
    private static int distance(String key, String typed) {
        int[] costs = IntStream.rangeClosed(0, key.length()).toArray();
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 1; j < costs.length; j++) {
                int changed = diagonal + (typed.charAt(i) == key.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(changed, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[key.length()];
    }

    List<String> notices() {
        return notices;
    }

    boolean has(String key) {
        Value value = values.get(key);
        return value != null && value.kind() != JsonToken.VALUE_NULL;
    }

    String text(String key) {
        Value value = required(key);
        if (!value.kind().isScalarValue() || value.items().get(0).isEmpty()) {
            throw error(key, "must be one value, and not empty");
        }
        return value.items().get(0);
    }

    String choice(String key, String... choices) {
        String text = text(key).toLowerCase(Locale.ROOT);
        if (!Arrays.asList(choices).contains(text)) {
            throw error(key, "must be " + choices[0] + " or " + choices[1] + ", not " + Names.quote(text(key)));
        }
        return text;
    }

    double number(String key, double least, double greatest) {
        return number(key, text(key), least, greatest);
    }

    Vector3D vector(String key, double greatest) {
        List<String> items = required(key).items();
        if (items.size() != 3) {
            throw error(key, "must be three numbers, such as [0.1, -0.5, 1.1]");
        }
        return new Vector3D(items.stream()
                .mapToDouble(item -> number(key, item, -greatest, greatest))
                .toArray());
    }

    private double number(String key, String text, double least, double greatest) {
        if (!text.matches("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?")) {
            throw error(key, "must be a number with a decimal point, not " + Names.quote(text));
        }
        double value = Double.parseDouble(text);
        if (value < least || value > greatest) {
            throw error(
                    key,
                    Names.quote(text) + " is physically impossible: it must lie between " + Digits.significant(least, 1)
                            + " and " + Digits.significant(greatest, 1) + "; check the value and its unit");
        }
        return value;
    }

    private Value required(String key) {
        Value value = values.get(key);
        if (value == null || !has(key)) {
            throw error(
                    key,
                    "is missing"
                            + notices.stream()
                                    .map(notice -> "; " + notice)
                                    .limit(3)
                                    .collect(Collectors.joining()));
        }
        return value;
    }

    InputException error(String key, String fault) {
        Value value = values.get(key);
        return value == null
                ? new InputException(file, key + " " + fault)
                : new InputException(file, value.line(), key + " " + fault);
    }
}
