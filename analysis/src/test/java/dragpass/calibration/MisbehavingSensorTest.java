package dragpass.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.campaign.Campaign;
import dragpass.campaign.Outlook;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Choices;
import dragpass.reduction.Flag;
import dragpass.reduction.Reducer;
import dragpass.reduction.Settings;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.session.InstrumentChoices.Part;
import dragpass.session.InstrumentChoices.Use;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.simulate.Sensor;
import dragpass.simulate.Simulation;
import dragpass.simulate.Simulation.Mission;
import dragpass.study.InstrumentNotes;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole simulated campaigns with faults, against their truth. */
class MisbehavingSensorTest {
    private static final Map<String, Flag> FLAGS = Map.of(
            "saturation",
            Flag.SATURATED,
            "dropout",
            Flag.DROPOUT,
            "stale",
            Flag.STALE,
            "spike-in-firing",
            Flag.SPIKES,
            "bias-step",
            Flag.BIAS_STEP);

    @TempDir
    Path folder;

    private Subject simulate(Mission mission, int first, int passes, Sensor... sensor) {
        new Simulation(mission, first, passes, 3, Set.of(sensor)).write(folder, Progress.NONE);
        return new Subject(new Workbook(Inputs.open(folder, Progress.NONE)), Session.of(folder));
    }

    private static Subject with(Subject subject, Part part, Use use) {
        return new Subject(
                subject.workbook(),
                subject.session().withInstrument(choices -> choices.with(part, use, subject.calibration())));
    }

    private Samples truth(String name, Unit unit) {
        Column column = Column.number(name, unit);
        Table table = Table.read(folder.resolve("truth.csv"), List.of(column));
        return Samples.generate(traps().size(), row -> table.optionalNumber(row, column));
    }

    private List<String> traps() {
        try (Stream<String> lines = Files.lines(folder.resolve("truth.csv"))) {
            return lines.skip(1).map(line -> line.split(",", -1)[1]).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private double rmsSigmasOfDeltaV(Subject subject) {
        Samples truth = truth("delta_v_m_s", Unit.M_S);
        List<Outcome> outcomes = subject.study().outcomes();
        Samples squares = Samples.generate(truth.size(), k -> {
            Estimate found = Quantity.DELTA_V.of(outcomes.get(k));
            return Math.pow((found.value() - truth.get(k)) / found.sigma(), 2);
        });
        assertThat(squares.finite().count()).isGreaterThan(truth.size() * 3L / 4);
        return Math.sqrt(squares.mean());
    }

    @Test
    void everyFaultHasItsFlagAndVibrationHasNone() {
        Subject subject = simulate(Mission.ODYSSEY, 140, 63, Sensor.VIBRATION);
        List<String> traps = traps();
        assertThat(traps).containsAll(FLAGS.keySet());
        for (int k = 0; k < traps.size(); k++) {
            Outcome outcome = subject.study().outcomes().get(k);
            if (FLAGS.containsKey(traps.get(k))) {
                assertThat(outcome.flags()).as(traps.get(k)).contains(FLAGS.get(traps.get(k)));
            } else if (traps.get(k).isEmpty()) {
                assertThat(outcome.flags())
                        .as("pass %d", outcome.pass())
                        .doesNotContainAnyElementsOf(FLAGS.values())
                        .doesNotContain(Flag.JUMPS);
            }
        }
        assertThat(rmsSigmasOfDeltaV(subject)).isBetween(0.6, 1.5);
        assertThat(subject.calibration().bias()).isNull();
        assertThat(subject.calibration().noise()).isNull();
    }

    @Test
    void aSaturatedPassGivesOnlyBoundsAndTheAdviceSaysSo() {
        Subject subject = simulate(Mission.ODYSSEY, 126, 14);
        int index = traps().indexOf("saturation");
        Outcome saturated = subject.study().outcomes().get(index);
        assertThat(Quantity.HEAT_FLUX.of(saturated).value()).isNaN();
        assertThat(Quantity.HEAT_FLUX.describe(saturated, DensityUnit.KG_KM3)).matches("> 0.\\d+ W/cm²");
        double deltaVMS = truth("delta_v_m_s", Unit.M_S).get(index);
        assertThat(Quantity.DELTA_V.lowerBound(saturated)).isBetween(0.6 * deltaVMS, deltaVMS);

        double densityKgKm3 = truth("density_kg_km3", Unit.KG_KM3).get(index);
        assertThat(Quantity.DENSITY.lowerBound(saturated)).isBetween(0.4 * densityKgKm3, densityKgKm3);

        Session farBelow = subject.session()
                .withCampaign(
                        choices -> choices.withCorridor(new Corridor(Corridor.Measure.HEAT_FLUX, new Range(2, 3))));
        Outlook outlook = Campaign.of(new Subject(subject.workbook(), farBelow)).outlook();
        assertThat(outlook.headline()).contains("No manoeuvre", "lower bound", Pass.name(saturated.pass()));
    }

    @ParameterizedTest
    @EnumSource(names = {"WARM_UP", "THERMAL"})
    void aSharedBiasIsFoundAndRemoved(Sensor sensor) {
        Subject subject = simulate(Mission.ODYSSEY, 140, 30, sensor);
        assertThat(subject.calibration().bias().perKelvinMS2()).hasSize(sensor == Sensor.THERMAL ? 3 : 0);
        assertThat(rmsSigmasOfDeltaV(subject)).isBetween(0.4, 1.5);
        assertThat(rmsSigmasOfDeltaV(with(subject, Part.BIAS, Use.OFF))).isGreaterThan(2.5);
    }

    @Test
    void flickerWidensTheSigmasAsMuchAsTheErrors() {
        Subject subject = simulate(Mission.MAVEN, 1058, 28, Sensor.FLICKER);
        assertThat(rmsSigmasOfDeltaV(subject)).isBetween(0.6, 1.5);
        assertThat(rmsSigmasOfDeltaV(with(subject, Part.NOISE, Use.OFF))).isGreaterThan(1.6);
    }

    @Test
    void theThrustIsFoundWithoutANominalValue() throws IOException {
        simulate(Mission.ODYSSEY, 56, 30);
        Path file = folder.resolve("spacecraft.json");
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)\"thruster_accel_m_s2\".*?],", ""));
        Subject subject = new Subject(new Workbook(Inputs.open(folder, Progress.NONE)), Session.of(folder));
        assertThat(((RawPass) subject.reduction().pass()).spacecraft().thrusterAccelMS2())
                .isNull();
        List<Estimate> found = subject.calibration().thrust().axesMS2();
        assertThat(found.get(2).value())
                .isCloseTo(0.0035, within(3 * found.get(2).sigma()))
                .isCloseTo(0.0035, withinPercentage(20));
        assertThat(found.get(0).value()).isCloseTo(0, within(3 * found.get(0).sigma()));
    }

    @Test
    void aFrozenCalibrationIsSavedAndHoldsTheNumbersAsPassesArrive(@TempDir Path elsewhere) {
        Subject early = simulate(Mission.ODYSSEY, 140, 20, Sensor.WARM_UP, Sensor.FLICKER);
        for (Part part : Part.values()) {
            early = with(early, part, Use.FROZEN);
        }
        Estimate before = early.reduction().result().loads().deltaVMS();
        Path file = elsewhere.resolve("frozen.dragpass");
        early.workbook().save(early.session(), file);

        Subject later = simulate(Mission.ODYSSEY, 140, 30, Sensor.WARM_UP, Sensor.FLICKER);
        assertThat(later.reduction().result().loads().deltaVMS()).isNotEqualTo(before);
        assertThat(new Subject(later.workbook(), SessionFile.read(file).session())
                        .reduction()
                        .result()
                        .loads()
                        .deltaVMS())
                .isEqualTo(before);
    }

    @Test
    void anOffsetOfTheClockShowsAndItsSigmaReachesTheLevels() {
        Subject subject = simulate(Mission.MAVEN, 1058, 28);
        assertThat(new InstrumentNotes(subject).clockWarning()).isEmpty();
        Subject late = new Subject(
                subject.workbook(),
                subject.session().withSettings(settings -> settings.withClock(new Settings.Clock(15, 0))));
        assertThat(new InstrumentNotes(late).clockWarning()).isPresent();
        assertThat(new InstrumentNotes(late).clock().orElseThrow().lagS().value())
                .isCloseTo(15, within(4.0));

        Function<Settings.Clock, Estimate> inbound =
                clock -> Reducer.of(subject.reduction().pass(), Settings.DEFAULT.withClock(clock))
                        .reduce(Choices.AUTOMATIC)
                        .result()
                        .inbound()
                        .fit()
                        .densityKgKm3();
        Estimate sure = inbound.apply(new Settings.Clock(0, 0));
        Estimate unsure = inbound.apply(new Settings.Clock(0, 3));
        double moved = Math.abs(inbound.apply(new Settings.Clock(3, 0)).value() - sure.value());
        assertThat(unsure.value()).isCloseTo(sure.value(), within(sure.sigma() / 3));
        assertThat(unsure.sigma()).isCloseTo(Math.hypot(moved, sure.sigma()), withinPercentage(20));
    }
}
