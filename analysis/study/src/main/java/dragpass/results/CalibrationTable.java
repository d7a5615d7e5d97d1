package dragpass.results;

import dragpass.bias.NoiseSpectrum;
import dragpass.calibration.Calibration;
import dragpass.calibration.SharedBias;
import dragpass.calibration.Thrust;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.session.InstrumentChoices;
import dragpass.session.InstrumentChoices.Use;
import dragpass.study.InstrumentNotes;
import dragpass.study.Subject;
import dragpass.table.CsvTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** {@code calibration.csv}: a row for each number of the calibration that the passes were reduced with. */
final class CalibrationTable {
    private static final double CURVE_STEP_S = 20;

    private record Row(
            String quantity, String axis, Range passes, double timeS, Estimate value, String unit, Use use) {}

    private final List<Row> rows = new ArrayList<>();
    private final InstrumentChoices choices;
    private final Range allPasses;

    private CalibrationTable(Subject subject) {
        choices = subject.session().instrument();
        allPasses = new Range(
                subject.workbook().numbers().first(),
                subject.workbook().numbers().last());
    }

    static CsvTable of(Subject subject) {
        CalibrationTable table = new CalibrationTable(subject);
        Calibration used = subject.calibration();
        Optional.ofNullable(used.bias()).ifPresent(table::addBias);
        Optional.ofNullable(used.thrust()).ifPresent(table::addThrust);
        table.addNoise(Objects.requireNonNullElse(used.noise(), Collections.nCopies(3, NoiseSpectrum.WHITE)));
        new InstrumentNotes(subject)
                .clock()
                .ifPresent(check -> table.rows.add(
                        new Row("peak_lag", "", table.allPasses, Double.NaN, check.lagS(), "s", Use.FITTED)));
        return table.build();
    }

    private void addBias(SharedBias bias) {
        addAxes("bias_per_kelvin", bias.perKelvinMS2(), "m/s2/K", choices.bias());
        for (SharedBias.Stretch stretch : bias.stretches()) {
            Range passes = new Range(stretch.firstPass(), stretch.lastPass());
            rows.add(new Row(
                    "bias_curve_significance",
                    "",
                    passes,
                    Double.NaN,
                    Estimate.withoutSigma(stretch.significanceSigmas()),
                    "sigma",
                    choices.bias()));
            for (int axis = 0; axis < stretch.axes().size(); axis++) {
                SharedBias.Curve curve = stretch.axes().get(axis);
                double firstS = CURVE_STEP_S * Math.ceil(curve.spanS().from() / CURVE_STEP_S);
                Samples timeS = Samples.generate(
                        1 + (int) ((curve.spanS().to() - firstS) / CURVE_STEP_S), k -> firstS + k * CURVE_STEP_S);
                Samples bendMS2 = curve.bendMS2(timeS);
                Samples sigmaMS2 = curve.sigmaMS2(timeS);
                for (int k = 0; k < timeS.size(); k++) {
                    rows.add(new Row(
                            "bias_curve",
                            Vectors.axisName(axis),
                            passes,
                            timeS.get(k),
                            new Estimate(bendMS2.get(k), sigmaMS2.get(k)),
                            "m/s2",
                            choices.bias()));
                }
            }
        }
    }

    private void addThrust(Thrust thrust) {
        addAxes("thrust", thrust.axesMS2(), "m/s2", choices.thrust());
        rows.add(new Row(
                "thrust_scatter",
                "",
                allPasses,
                Double.NaN,
                Estimate.withoutSigma(100 * thrust.scatter()),
                "%",
                choices.thrust()));
    }

    private void addNoise(List<NoiseSpectrum> noise) {
        BiConsumer<String, ToDoubleFunction<NoiseSpectrum>> add = (quantity, part) -> addAxes(
                quantity,
                noise.stream()
                        .map(axis -> Estimate.withoutSigma(part.applyAsDouble(axis)))
                        .toList(),
                "",
                choices.noise());
        add.accept("noise_white", NoiseSpectrum::white);
        add.accept("noise_flicker", NoiseSpectrum::flicker);
        add.accept("noise_random_walk", NoiseSpectrum::walk);
    }

    private void addAxes(String quantity, List<Estimate> values, String unit, Use use) {
        for (int axis = 0; axis < values.size(); axis++) {
            rows.add(new Row(quantity, Vectors.axisName(axis), allPasses, Double.NaN, values.get(axis), unit, use));
        }
    }

    private CsvTable build() {
        return CsvTable.builder()
                .text("quantity", rows.stream().map(Row::quantity).toList())
                .text("axis", rows.stream().map(Row::axis).toList())
                .numbers("first_pass", Samples.from(rows, row -> row.passes().from()))
                .numbers("last_pass", Samples.from(rows, row -> row.passes().to()))
                .numbers("time_s", Samples.from(rows, Row::timeS))
                .numbers("value", Samples.from(rows, row -> row.value().value()))
                .numbers("sigma", Samples.from(rows, row -> row.value().sigma()))
                .text("unit", rows.stream().map(Row::unit).toList())
                .text(
                        "use",
                        rows.stream()
                                .map(row -> row.use().name().toLowerCase(Locale.ROOT))
                                .toList())
                .build();
    }
}
