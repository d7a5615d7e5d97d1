package dragpass.fieldplots;

import dragpass.api.Internal;
import dragpass.campaign.Campaign;
import dragpass.field.Field;
import dragpass.field.Fields;
import dragpass.field.Site;
import dragpass.field.Slice;
import dragpass.field.Sounding;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.FieldDisplay;
import dragpass.study.Outcome;
import dragpass.study.Slow;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The field as the session looks at it.
 *
 * @param current false while a newer field is being fitted
 * @param soundings those of the passes in view
 * @param day that of the selected pass if it is in view, and otherwise the middle one
 */
@Internal
public record FieldView(
        Subject subject, Field field, boolean current, List<Sounding> soundings, double day, double altitudeKm) {
    public static final String FITTING = "Fitting the field…";
    public static final String UPDATING = "Out of date: the field is being fitted again…";

    /**
     * Of the passes that the Campaign tab has in view.
     *
     * @throws InputException if there is no field, or none yet
     */
    public static FieldView of(Subject subject) {
        Slow<Field> slow = Fields.density(subject);
        Field field = slow.latest().orElseThrow(() -> new InputException(FITTING));
        List<Outcome> inView = Campaign.plotted(subject).outcomes();
        Set<Integer> passes = inView.stream().map(Outcome::pass).collect(Collectors.toSet());
        List<Sounding> soundings = field.soundings().stream()
                .filter(each -> passes.contains(each.pass()))
                .toList();
        if (soundings.isEmpty()) {
            throw new InputException("No pass in view has a density that the field could use.");
        }
        Outcome pass = inView.stream()
                .filter(each -> each.pass() == subject.pass())
                .findFirst()
                .orElse(inView.get(inView.size() / 2));
        return new FieldView(
                subject, field, slow.current(), soundings, pass.point().epoch().utcDays(), altitudeKm(subject, inView));
    }

    /** The session's altitude, or else a round one near these periapses. */
    public static double altitudeKm(Subject subject, List<Outcome> outcomes) {
        Double chosenKm = subject.session().views().campaign().map().referenceKm();
        return chosenKm != null
                ? chosenKm
                : round(Samples.from(
                        outcomes, outcome -> outcome.point().place().altitudeKm()));
    }

    private static double round(Samples altitudesKm) {
        return 10 * Math.rint(altitudesKm.median() / 10);
    }

    /** For a figure of one day. An automatic altitude moves to that day's passes if they flew far from the usual one. */
    FieldView onItsDay() {
        Samples flownKm = Samples.from(
                field.soundingsRound(day).stream()
                        .filter(each -> each.heightKm() == 0)
                        .toList(),
                each -> each.site().altitudeKm());
        return subject.session().views().campaign().map().referenceKm() == null
                        && Math.abs(flownKm.median() - altitudeKm) > 10
                ? new FieldView(subject, field, current, soundings, day, round(flownKm))
                : this;
    }

    /** Such as "2001-12-28 06:40 UTC". */
    public static String moment(double day) {
        return Site.epochOf(day).toString().substring(0, 16).replace('T', ' ') + " UTC";
    }

    FieldDisplay display() {
        return subject.session().views().campaign().field();
    }

    Shade shade() {
        return display().temperature() && field.hasTemperature() ? Shade.TEMPERATURE : Shade.DENSITY;
    }

    Site site(double latitudeDeg) {
        return field.site(day, altitudeKm, latitudeDeg);
    }

    /** Those within two scale heights of the altitude. */
    List<Sounding> nearAltitude() {
        List<Sounding> near = soundings.stream()
                .filter(each -> Field.isNearInAltitude(each, altitudeKm))
                .toList();
        if (near.isEmpty()) {
            throw new InputException("No pass in view has data near " + Digits.fixed(altitudeKm, 0)
                    + " km. Their altitudes run from " + Words.range(range(soundings, Site::altitudeKm), 0) + " km.");
        }
        return near;
    }

    void requireLatitude() {
        if (!field.hasLatitude()) {
            throw new InputException("This figure needs each pass's latitude.");
        }
    }

    static Range range(List<Sounding> some, ToDoubleFunction<Site> coordinate) {
        Samples values = Samples.from(some, each -> coordinate.applyAsDouble(each.site()));
        return new Range(values.min(), values.max());
    }

    /** A little beyond some soundings, in steps of 5°. */
    static Range latitudesDeg(List<Sounding> some) {
        Range seen = range(some, Site::latitudeDeg);
        return new Range(
                Math.max(-90, 5 * Math.floor(seen.from() / 5) - 5), Math.min(90, 5 * Math.ceil(seen.to() / 5) + 5));
    }

    /** The ends of a range, and equal steps between them. */
    public static Samples steps(Range range, int count) {
        return Samples.generate(count + 1, k -> k == count ? range.to() : range.from() + range.length() * k / count);
    }

    /** Worked out again only if the field or the key has changed. */
    Slice remembered(String slot, Object key, Supplier<Slice> work) {
        return subject.memo().get("field slice " + slot, List.of(field, key), work);
    }

    Caption caption(String title, String... notes) {
        return new Caption(
                title,
                Stream.of(
                                Stream.of(notes),
                                Stream.of(Field.SPARSE).filter(note -> field().isSparse()),
                                Stream.of(UPDATING).filter(note -> !current))
                        .flatMap(some -> some)
                        .toList(),
                subject.simulated());
    }

    /** A shading with a dot for each of some soundings, and the selected pass's picked out. */
    Plot plot(
            Caption caption,
            Axis x,
            Axis y,
            Layer.Shaded shaded,
            List<Sounding> dots,
            ToDoubleFunction<Sounding> across,
            ToDoubleFunction<Sounding> up) {
        Integer selected = subject.session().views().pass();
        List<Sounding> own = dots.stream()
                .filter(each -> selected != null && each.pass() == selected)
                .toList();
        List<Layer> layers = new ArrayList<>(List.of(
                shaded,
                new Layer.Points(
                        "",
                        Ink.SAMPLES,
                        Layer.Symbol.DOT,
                        Samples.from(dots, across),
                        Samples.from(dots, up),
                        null,
                        Origin.passes(Samples.from(dots, Sounding::pass)))));
        if (!own.isEmpty()) {
            layers.add(new Layer.Points(
                    Pass.name(subject.pass()),
                    Ink.REJECTED,
                    own.size() > 1 ? Layer.Symbol.CIRCLE : Layer.Symbol.RING,
                    Samples.from(own, across),
                    Samples.from(own, up)));
        }
        Shading grid = shaded.shading();
        return new Plot(
                caption,
                x.over(new Range(grid.x().first(), grid.x().last())),
                y.over(new Range(grid.y().first(), grid.y().last())),
                layers);
    }

    static Layer.Shaded shaded(Shade shade, String quantity, Shading plain) {
        Colours colours = Colours.fitting(shade, quantity, List.of(plain), null)
                .orElseThrow(() -> new InputException("The passes are too few or too far to constrain the "
                        + shade.label().toLowerCase(Locale.ROOT) + " here."));
        return new Layer.Shaded(colours.contoured(plain), colours.axis(), colours.diverging());
    }
}
