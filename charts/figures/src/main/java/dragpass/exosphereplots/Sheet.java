package dragpass.exosphereplots;

import dragpass.exosphere.Exosphere;
import dragpass.exosphere.SolarResponse;
import dragpass.exosphere.Sounding;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.ExosphereChoices;
import dragpass.study.Memo;
import dragpass.study.Subject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the figures of the exosphere share: the series, its axes, and the ways of drawing a value of each row. */
final class Sheet {
    static final Axis DATE = new Axis("Date", "UTC", Axis.Scale.DATE, null);
    static final Axis SEASON = Axis.linear("Season, Ls", "°");
    static final Axis FLUX = Axis.linear("F10.7 at Mars", "sfu");
    static final Axis TEMPERATURE = Axis.linear("Temperature", "K");

    /** More than this many rows are drawn as dots, and without error bars, which would hide them. */
    private static final int CROWD = 300;

    private static final double GAP_DAYS = 3;

    private final Subject subject;
    private final String title;
    private final SolarResponse response;

    Sheet(Subject subject, String title) {
        this.subject = subject;
        this.title = title;
        response = SolarResponse.of(subject);
        if (exosphere().soundings().isEmpty()) {
            throw new InputException(
                    exosphere().remarks().isEmpty()
                            ? "There are no densities on the chosen days. Open a campaign or a density series, or fit an orbit arc."
                            : "No density is left. "
                                    + String.join("; ", exosphere().remarks()) + ".");
        }
    }

    Memo memo() {
        return subject.memo();
    }

    SolarResponse response() {
        return response;
    }

    Exosphere exosphere() {
        return response.exosphere();
    }

    ExosphereChoices choices() {
        return subject.session().exosphere();
    }

    boolean hasFlux() {
        return exosphere().each(Sounding::fluxSfu).finite().findAny().isPresent();
    }

    void requireFlux() {
        if (!hasFlux()) {
            throw new InputException(
                    choices().flux().file() == null
                            ? "Choose a CelesTrak space weather file for F10.7."
                            : "The solar file has no observations on these days.");
        }
    }

    String modelName() {
        return choices().flux().file() == null
                ? "Stewart, F10.7 = " + Digits.fixed(choices().flux().constantSfu(), 0)
                : "Stewart";
    }

    Layer points(String label, Ink ink, Samples x, Function<Sounding, Estimate> y) {
        return points(
                label,
                ink,
                x,
                exosphere().each(row -> y.apply(row).value()),
                exosphere().each(row -> y.apply(row).sigma()));
    }

    Layer points(String label, Ink ink, Samples x, Samples y, @Nullable Samples sigmas) {
        boolean crowded = x.size() > CROWD;
        return new Layer.Points(
                ifDrawn(label, y),
                ink,
                crowded ? Layer.Symbol.DOT : Layer.Symbol.CIRCLE,
                x,
                y,
                crowded ? null : sigmas,
                exosphere().ofArcs()
                        ? null
                        : Origin.passes(exosphere().each(row -> row.point().pass())));
    }

    /** A line through the rows, against date or season. It breaks at a gap in the series, and where Ls starts again. */
    Layer line(String label, Ink ink, Samples x, Samples y) {
        Samples days = response.days();
        if (days.size() == 1) {
            return new Layer.Points(ifDrawn(label, y), ink, Layer.Symbol.CROSS, x, y);
        }
        double gapDays = Math.max(
                GAP_DAYS,
                4
                        * Samples.generate(days.size() - 1, i -> days.get(i + 1) - days.get(i))
                                .median());
        int[] rows = IntStream.range(0, days.size())
                .flatMap(i -> i > 0 && (days.get(i) - days.get(i - 1) > gapDays || x.get(i) < x.get(i - 1))
                        ? IntStream.of(-1, i)
                        : IntStream.of(i))
                .toArray();
        return new Layer.Line(
                ifDrawn(label, y),
                ink,
                Layer.Stroke.NORMAL,
                Samples.generate(rows.length, k -> rows[k] < 0 ? Double.NaN : x.get(rows[k])),
                Samples.generate(rows.length, k -> rows[k] < 0 ? Double.NaN : y.get(rows[k])));
    }

    /** A legend that names an empty layer passes the model off as the data. */
    private static String ifDrawn(String label, Samples y) {
        return y.finite().findAny().isPresent() ? label : "";
    }

    /** With room for the symbols of the first row and the last. */
    Axis dates() {
        Samples days = response.days();
        double marginDays = 0.02 * (days.max() - days.min());
        return marginDays > 0 ? DATE.over(new Range(days.min() - marginDays, days.max() + marginDays)) : DATE;
    }

    /** The warning that goes with anything drawn from crossing profiles. */
    List<String> crossingNotes() {
        return choices().heights().source() == ExosphereChoices.HeightSource.CROSSING
                ? List.of("Crossing reflects the trials ("
                        + Words.range(exosphere().trialsKm(), 0) + " km), not the air")
                : List.of();
    }

    Caption caption(List<String> notes) {
        return new Caption(
                title + ", " + Digits.fixed(exosphere().referenceKm(), 0) + " km",
                notes,
                subject.simulated()
                        || exosphere().soundings().stream()
                                .anyMatch(row -> row.point().simulated()));
    }
}
