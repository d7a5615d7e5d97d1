package dragpass.report;

import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.plots.Axes;
import dragpass.reduction.Choices;
import dragpass.reduction.PassResult;
import dragpass.reduction.Settings;
import dragpass.session.InstrumentChoices;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.SettingChanges;
import dragpass.study.InstrumentNotes;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an analyst overruled the automatic reduction, what that did to the density, and their notes. */
record AnalystChanges(Subject subject, List<Outcome> outcomes) {
    void write(Pages pages) {
        pages.heading("Analysts' changes and notes");
        Session session = subject.session();
        List<String> everywhere = SettingChanges.between(Settings.DEFAULT, session.settings());
        if (!everywhere.isEmpty()) {
            pages.paragraph("Settings that differ from the defaults: " + String.join("; ", everywhere) + ".");
        }
        if (!session.instrument().equals(InstrumentChoices.INITIAL)) {
            InstrumentNotes notes = new InstrumentNotes(subject);
            pages.paragraph("Calibration. "
                    + Stream.of(InstrumentChoices.Part.values()).map(notes::of).collect(Collectors.joining(" ")));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            PassEntry entry = session.entry(outcome.pass());
            if (entry.review() == Review.REJECTED
                    || !entry.withReview(Review.UNREVIEWED).equals(PassEntry.UNTOUCHED)) {
                rows.add(List.of(
                        Pass.name(outcome.pass()),
                        String.join("\n", changes(outcome, entry)),
                        effect(outcome),
                        entry.note()));
            }
        }
        if (rows.isEmpty()) {
            pages.paragraph("No window was changed in these passes, and none has a note.");
        } else {
            pages.table("llll", List.of("Pass", "Changes", "Density (kg/km³)", "Note"), rows);
        }
    }

    private List<String> changes(Outcome outcome, PassEntry entry) {
        List<String> changes = new ArrayList<>();
        if (entry.review() == Review.REJECTED) {
            changes.add("Rejected");
        }
        PassResult result = outcome.result();
        for (Leg leg : Leg.values()) {
            Choices.OnLeg chosen = entry.choices().on(leg);
            if (result != null && (chosen.windowS() != null || chosen.windowOff())) {
                Range automaticS = subject.workbook()
                        .reducer(subject.session(), outcome.pass())
                        .automaticWindows()
                        .on(leg);
                changes.add(Axes.name(leg) + " window "
                        + window(result.windows().on(leg)) + " (automatic: " + window(automaticS) + ")");
            }
            if (chosen.fitRangeKm() != null) {
                changes.add(Axes.name(leg) + " fit over " + Words.range(chosen.fitRangeKm(), 1) + " km");
            }
        }
        entry.choices().excludedS().forEach(stretchS -> changes.add("Excluded " + window(stretchS)));
        entry.choices().overrules().trustedS().forEach(stretchS -> changes.add("Fault overruled, " + window(stretchS)));
        entry.choices()
                .overrules()
                .stepsS()
                .forEach(atS -> changes.add("Bias step placed at " + Digits.fixed(atS, 1) + " s"));
        changes.addAll(SettingChanges.between(
                subject.session().settings(), subject.session().settingsOf(outcome.pass())));
        return changes;
    }

    private String effect(Outcome outcome) {
        String now = Digits.withSigma(Quantity.DENSITY.of(outcome));
        if (outcome.result() == null) {
            return now;
        }
        return now
                + subject.withPass(outcome.pass())
                        .automatic()
                        .map(automatic -> "\nautomatic: "
                                + Digits.withSigma(
                                        automatic.result().periapsisFit().densityKgKm3()))
                        .orElse("");
    }

    static String name(Leg leg) {
        return Axes.name(leg).toLowerCase(Locale.ROOT);
    }

    static String window(@Nullable Range windowS) {
        return windowS == null ? "none" : Words.range(windowS, 1) + " s";
    }
}
