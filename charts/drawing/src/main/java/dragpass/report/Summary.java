package dragpass.report;

import dragpass.campaign.Campaign;
import dragpass.campaign.Outlook;
import dragpass.campaign.WaveFit;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.reduction.Flag;
import dragpass.session.DensityUnit;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.study.InstrumentNotes;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.time.Epoch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the advisory group reads first: the advice, and how the passes went. */
record Summary(Subject subject, List<Outcome> outcomes) {
    private static final List<Quantity> SHOWN = List.of(
            Quantity.ALTITUDE,
            Quantity.LATITUDE,
            Quantity.DENSITY,
            Quantity.SCALE_HEIGHT,
            Quantity.TEMPERATURE,
            Quantity.HEAT_FLUX,
            Quantity.DELTA_V);

    void advice(Pages pages) {
        pages.heading("Corridor advice");
        try {
            Outlook outlook = Campaign.of(subject).outlook();
            pages.lead("After " + Pass.name(outlook.expectation().afterPass()) + ": " + outlook.headline());
            pages.paragraph(String.join(" ", outlook.reasons()));
        } catch (InputException noAdvice) {
            pages.lead("No advice");
            pages.paragraph(String.valueOf(noAdvice.getMessage()));
        }
    }

    void passes(Pages pages) {
        pages.heading("Summary");
        Session session = subject.session();
        List<String> counts = new ArrayList<>();
        for (Review review : Review.values()) {
            counts.add(outcomes.stream()
                            .filter(outcome -> session.entry(outcome.pass()).review() == review)
                            .count() + " " + review.label());
        }
        long doubtful = outcomes.stream()
                .filter(outcome -> outcome.result() != null && outcome.result().urgency() > 1)
                .count();
        long changed = outcomes.stream()
                .filter(outcome -> session.entry(outcome.pass()).choices().overrulesWindows())
                .count();
        pages.paragraph(Words.count(outcomes.size(), "pass", "passes") + ": " + String.join(", ", counts)
                + ". Flags put the numbers of " + (doubtful == 0 ? "none" : doubtful)
                + " in doubt, and an analyst changed the bias windows of " + (changed == 0 ? "none" : changed)
                + ". Rejected passes are left out of every result across passes.");
        Acceptances acceptances = new Acceptances(subject);
        List<String> revised = outcomes.stream()
                .filter(outcome -> acceptances.revision(outcome).isPresent())
                .map(outcome -> Pass.name(outcome.pass()))
                .toList();
        if (!revised.isEmpty()) {
            pages.paragraph("Accepted with other numbers than they now have, and so in need of another look: "
                    + Words.firstOf(revised, 40) + ".");
        }
        List<String> saturated = outcomes.stream()
                .filter(outcome ->
                        outcome.flags().contains(Flag.SATURATED) && Quantity.HEAT_FLUX.lowerBound(outcome) > 0)
                .map(outcome -> Pass.name(outcome.pass()) + " ("
                        + Quantity.HEAT_FLUX.describe(outcome, DensityUnit.KG_KM3) + ")")
                .toList();
        if (!saturated.isEmpty()) {
            pages.paragraph("The sensor saturated, so the heat flux is only a lower bound: "
                    + Words.firstOf(saturated, 20) + ".");
        }
        new InstrumentNotes(subject).clockWarning().ifPresent(pages::paragraph);
        List<Dataset.Unread> unread = subject.study().unread();
        if (!unread.isEmpty()) {
            pages.paragraph("Not read, and so in no result: "
                    + unread.stream().map(Dataset.Unread::name).collect(Collectors.joining(", "))
                    + ". The reasons follow the table of passes.");
        }
        List<Outcome> kept = Campaign.of(subject).outcomes();
        if (!kept.isEmpty()) {
            Outcome latest = kept.get(kept.size() - 1);
            List<List<String>> rows = new ArrayList<>();
            for (Quantity quantity : SHOWN) {
                Samples values =
                        Samples.from(kept, outcome -> quantity.of(outcome).value());
                double boundAbove = Samples.from(kept, quantity::lowerBound).max();
                if (values.finite().findAny().isPresent() || boundAbove > 0) {
                    rows.add(List.of(
                            quantity.label() + " (" + quantity.unit().symbol() + ")",
                            quantity.digits(latest),
                            quantity.describeTotalSigma(latest, DensityUnit.KG_KM3),
                            Digits.significant(values.min(), 4),
                            Digits.significant(values.median(), 4),
                            // A pass with only a bound may have been the greatest.
                            boundAbove > 0
                                    ? "≥ "
                                            + Digits.significant(
                                                    Samples.of(values.max(), boundAbove)
                                                            .max(),
                                                    4)
                                    : Digits.significant(values.max(), 4)));
                }
            }
            pages.table(
                    "lrrrrr",
                    List.of("", "Latest, " + Pass.name(latest.pass()), "Total sigma", "Least", "Median", "Greatest"),
                    rows);
            pages.smallPrint(
                    "A sigma is what the data show. A total sigma adds the coefficient, area, mass, scale factor, altitude and wind, which passes largely share: averaging does not reduce it.");
        }
    }

    void waves(Pages pages) {
        List<List<String>> rows = Campaign.of(subject).waves().stream()
                .filter(fit -> !fit.waves().isEmpty())
                .map(Summary::row)
                .toList();
        if (!rows.isEmpty()) {
            pages.table(
                    "llrrrrrr",
                    List.of(
                            "Centre (UTC)",
                            "Passes fitted",
                            "Altitude\n(km)",
                            "Mean density\n(kg/km³)",
                            "Wave 1\namplitude",
                            "Wave 1\ncrest (°E)",
                            "Wave 2\namplitude",
                            "Wave 2\ncrest (°E)"),
                    rows);
            pages.smallPrint(
                    "A fit for each day, from the passes round it, which may lie outside this report. Amplitudes are fractions of the mean.");
        }
    }

    private static List<String> row(WaveFit fit) {
        Samples passes = fit.points().pass();
        List<String> cells = new ArrayList<>(List.of(
                Instant.ofEpochSecond(Math.round(fit.day() * Epoch.DAY_S))
                        .toString()
                        .substring(0, 16)
                        .replace('T', ' '),
                Pass.name((int) passes.first()) + " to " + Pass.name((int) passes.last()),
                Digits.fixed(fit.altitudeKm(), 1),
                Digits.withSigma(fit.meanKgKm3())));
        for (int wave = 1; wave <= 2; wave++) {
            cells.add(
                    Digits.withSigma(fit.wave(wave).map(WaveFit.Wave::amplitude).orElse(Estimate.UNKNOWN)));
            cells.add(
                    Digits.withSigma(fit.wave(wave).map(WaveFit.Wave::phaseDeg).orElse(Estimate.UNKNOWN)));
        }
        return cells;
    }
}
