package dragpass.maps;

import dragpass.field.Field;
import dragpass.field.Fields;
import dragpass.field.Site;
import dragpass.field.Slice;
import dragpass.fieldplots.Colours;
import dragpass.fieldplots.FieldView;
import dragpass.fieldplots.Shade;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.MapDisplay;
import dragpass.study.Outcome;
import dragpass.study.Slow;
import dragpass.study.Subject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The field that lies under the tracks of a map.
 *
 * @param current false while a newer field is being fitted
 */
record MapFill(Shade shade, Field field, boolean current, double altitudeKm) {
    private static final double LONGEST_STEP_DEG = 2.5;
    private static final double SIGMA_STEP_DEG = 4;
    private static final Samples LONGITUDES_DEG = FieldView.steps(new Range(0, 360), 90);

    /** Empty for tracks alone; if that is not what was asked for, the reason is added to the notes. */
    static Optional<MapFill> of(Subject subject, MapDisplay display, double altitudeKm, List<String> notes) {
        if (display.fill() == MapDisplay.Fill.NONE) {
            return Optional.empty();
        }
        if (display.localTime()) {
            notes.add("Not filled: the field is mapped against longitude");
            return Optional.empty();
        }
        Shade shade = Shade.valueOf(display.fill().name());
        try {
            Slow<Field> slow = shade == Shade.RIPPLES ? Fields.ripples(subject) : Fields.density(subject);
            Field field = slow.latest().orElseThrow(() -> new InputException(FieldView.FITTING));
            if (shade == Shade.TEMPERATURE && !field.hasTemperature()) {
                throw new InputException("Not filled: a temperature needs profiles, and a series has none");
            }
            if (field.isSparse()) {
                notes.add(Field.SPARSE);
            }
            return Optional.of(new MapFill(shade, field, slow.current(), altitudeKm));
        } catch (InputException unavailable) {
            notes.add(String.valueOf(unavailable.getMessage()));
            return Optional.empty();
        }
    }

    /** Where some passes have data near the altitude. */
    Samples latitudesDeg(List<Outcome> outcomes) {
        Set<Integer> passes = outcomes.stream().map(Outcome::pass).collect(Collectors.toSet());
        return Samples.from(
                field.soundings(),
                each -> passes.contains(each.pass())
                                && (shade == Shade.RIPPLES || Field.isNearInAltitude(each, altitudeKm))
                        ? each.site().latitudeDeg()
                        : Double.NaN);
    }

    /** Remembered, so that a change of the selection does not work it out again. */
    Shading remembered(Subject subject, double day, Range latitudesDeg) {
        return subject.memo().get("map fill", List.of(this, day, latitudesDeg), () -> on(day, latitudesDeg));
    }

    Shading on(double day, Range latitudesDeg) {
        int rows = (int) Math.max(24, Math.ceil(latitudesDeg.length() / LONGEST_STEP_DEG));
        Site base = field.site(day, altitudeKm, 0);
        int sigmaEvery = (int) Math.max(1, Math.round(SIGMA_STEP_DEG * rows / latitudesDeg.length()));
        return shade.of(Slice.ofRings(
                field,
                shade.measure(),
                LONGITUDES_DEG,
                FieldView.steps(latitudesDeg, rows),
                base::atLatitude,
                sigmaEvery));
    }

    Optional<Colours> colours(List<Shading> shadings, MapDisplay display) {
        return Colours.fitting(shade, shade.labelAt(altitudeKm), shadings, display.colourLimit());
    }

    /** Whether the tracks measure what the field shows, and so can share its colours. */
    boolean coloursTracks() {
        return shade == Shade.DENSITY || shade == Shade.RIPPLES;
    }
}
