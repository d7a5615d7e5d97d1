package dragpass.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.ripple.Perturbation;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

/** On real MAVEN data. */
@NeedsReferenceData
class RealAirTest {
    private static final int FOLDS = 5;

    @Test
    void hiddenRowsArePredictedBetterThanByPersistenceAndWithinTheirSigmas() {
        Session session = Session.of(ReferenceData.path("data/maven-ngims/co2-at-periapsis.csv"));
        List<DensityPoint> rows = Inputs.open(session.input(), Progress.NONE).series().stream()
                .filter(row -> row.pass() >= 3665
                        && row.pass() <= 4174
                        && row.place().altitudeKm() < 200
                        && row.densityKgKm3().value() > 0)
                .toList();
        SummaryStatistics errors = new SummaryStatistics();
        SummaryStatistics ratios = new SummaryStatistics();
        SummaryStatistics persistence = new SummaryStatistics();
        for (int fold = 0; fold < FOLDS; fold++) {
            int hidden = fold;
            List<DensityPoint> seen = IntStream.range(0, rows.size())
                    .filter(k -> k % FOLDS != hidden)
                    .mapToObj(rows::get)
                    .toList();
            Workbook workbook = new Workbook(new Dataset("seen", List.of(), seen, List.of(), List.of(), List.of()));
            Field field =
                    Fields.density(new Subject(workbook, session)).latest().orElseThrow();
            for (int k = fold == 0 ? FOLDS : fold; k < rows.size(); k += FOLDS) {
                Sounding row = Soundings.of(rows.get(k)).orElseThrow();
                Sounding before = Soundings.of(rows.get(k - 1)).orElseThrow();
                Estimate expected = field.at(Field.Measure.LN_VALUE, row.site(), row.longitudeDeg());
                errors.addValue(row.value() - expected.value());
                ratios.addValue(
                        (row.value() - expected.value()) / Math.hypot(expected.sigma(), field.scatter(row.site())));
                persistence.addValue(row.value()
                        - before.value()
                        + (row.site().altitudeKm() - before.site().altitudeKm()) / 8);
            }
        }
        assertThat(persistence.getQuadraticMean()).isCloseTo(0.515, within(0.001));
        assertThat(errors.getQuadraticMean()).isLessThan(0.36);
        assertThat(ratios.getQuadraticMean()).isBetween(0.9, 1.15);
    }

    @Test
    void theRipplesOfOrbit718AreWithinTwoPerCentOfAPrototypes() {
        Opened opened = Opened.open(ReferenceData.path("data/maven-acc"), Progress.NONE);
        Samples fraction = Perturbation.of(
                        opened.workbook().reduce(opened.session(), 718).result().mapping())
                .orElseThrow()
                .fraction();
        assertThat(Math.sqrt(fraction.times(fraction).mean())).isCloseTo(0.155, within(0.003));
    }
}
