package dragpass.export;

import dragpass.api.Internal;
import dragpass.session.AxisEdits;
import dragpass.session.FigureEdits;
import dragpass.session.FigureEdits.Legend;
import dragpass.session.FigureEdits.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An option of {@code dragpass export} that finishes a panel. Reading it and writing it into a figure's provenance are
 * kept together, so that they cannot drift apart.
 *
 * @param argument what stands for its value in the help; empty if it takes none
 * @param read refuses a value with an {@link IllegalArgumentException}
 * @param values one for each time that the option must be given to make these edits
 */
@Internal
public record EditOption(
        String name,
        String argument,
        BiFunction<FigureEdits, String, FigureEdits> read,
        Function<FigureEdits, Stream<String>> values) {
    public static final List<EditOption> ALL = Stream.concat(
                    Arrays.stream(Side.values()).flatMap(EditOption::ofAxis),
                    Stream.of(
                            new EditOption(
                                    "--legend",
                                    "PLACE",
                                    (edits, text) -> edits.withLegend(choice(Legend.values(), Legend::word, text)),
                                    edits -> unless(edits.legend().word(), Legend.AUTOMATIC.word())),
                            new EditOption(
                                    "--hide",
                                    "SERIES",
                                    (edits, text) -> edits.withHidden(text, true),
                                    edits -> edits.hidden().stream()),
                            new EditOption(
                                    "--series-label",
                                    "SERIES=LABEL",
                                    EditOption::withSeriesLabel,
                                    edits -> edits.renamed().entrySet().stream()
                                            .map(label -> label.getKey().replace("=", "\\=") + "=" + label.getValue())),
                            new EditOption(
                                    "--no-notes",
                                    "",
                                    (edits, text) -> edits.withNotes(false),
                                    edits -> edits.notes() ? Stream.empty() : Stream.of(""))))
            .toList();

    private static Stream<EditOption> ofAxis(Side side) {
        String start = "--" + side.word();
        return Stream.of(
                new EditOption(
                        start + "-min",
                        "VALUE",
                        (edits, text) -> edits.with(side, axis -> axis.withLimits(text, axis.to())),
                        edits -> unless(edits.on(side).from(), "")),
                new EditOption(
                        start + "-max",
                        "VALUE",
                        (edits, text) -> edits.with(side, axis -> axis.withLimits(axis.from(), text)),
                        edits -> unless(edits.on(side).to(), "")),
                new EditOption(
                        start + "-scale",
                        "linear|log",
                        (edits, text) -> edits.with(
                                side, axis -> axis.withScale(choice(AxisEdits.Scale.values(), EditOption::word, text))),
                        edits -> unless(word(edits.on(side).scale()), word(AxisEdits.Scale.AUTOMATIC))),
                new EditOption(
                        start + "-label",
                        "TEXT",
                        (edits, text) -> edits.with(side, axis -> axis.withLabel(text)),
                        edits -> unless(edits.on(side).label(), "")));
    }

    private static FigureEdits withSeriesLabel(FigureEdits edits, String text) {
        String[] parts = text.split("(?<!\\\\)=", 2);
        if (parts.length < 2) {
            throw new IllegalArgumentException("'" + text + "' is not SERIES=LABEL");
        }
        String series = parts[0].replace("\\=", "=").strip();
        SortedMap<String, String> labels = new TreeMap<>(edits.renamed());
        labels.put(series, parts[1]);
        return edits.withSeries(edits.hidden(), labels);
    }

    private static <T> T choice(T[] choices, Function<T, String> word, String text) {
        return Arrays.stream(choices)
                .filter(choice -> word.apply(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of "
                        + Arrays.stream(choices).map(word).collect(Collectors.joining(", "))));
    }

    private static String word(AxisEdits.Scale scale) {
        return scale.name().toLowerCase(Locale.ROOT);
    }

    private static Stream<String> unless(String value, String usual) {
        return value.equals(usual) ? Stream.empty() : Stream.of(value);
    }
}
