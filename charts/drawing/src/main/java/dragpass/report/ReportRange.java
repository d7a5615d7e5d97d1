package dragpass.report;

import dragpass.campaign.Timeline;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.time.LocalDate;
import java.util.function.IntPredicate;

/** The passes that a report covers, from one number to another. */
public record ReportRange(int first, int last) {
    /** Those that the input has between two numbers. */
    public static ReportRange ofPasses(Dataset dataset, int first, int last) {
        Timeline timeline = Timeline.of(dataset);
        return where(
                timeline,
                i -> timeline.pass().get(i) >= first && timeline.pass().get(i) <= last);
    }

    /** Those with their periapsis on these UTC days. */
    public static ReportRange ofDays(Dataset dataset, LocalDate first, LocalDate last) {
        Timeline timeline = Timeline.of(dataset);
        return where(
                timeline,
                i -> timeline.utcDays().get(i) >= first.toEpochDay()
                        && timeline.utcDays().get(i) < last.toEpochDay() + 1);
    }

    /** Those within so many times 24 hours of the latest. */
    public static ReportRange ofLastDays(Dataset dataset, double days) {
        Timeline timeline = Timeline.of(dataset);
        double latest = timeline.utcDays().max();
        return where(timeline, i -> latest - timeline.utcDays().get(i) < days);
    }

    /** Those that the figures across passes are limited to, or else all. */
    public static ReportRange inView(Subject subject) {
        Timeline timeline = Timeline.of(subject.workbook().dataset());
        return where(
                timeline,
                i -> subject.session().views().campaign().shows((int)
                        timeline.pass().get(i)));
    }

    private static ReportRange where(Timeline timeline, IntPredicate wanted) {
        if (timeline.size() == 0) {
            throw new InputException("This input has no passes to report on.");
        }
        Samples numbers = timeline.pass().select(timeline.pass().indices(wanted));
        if (numbers.size() == 0) {
            throw new InputException("There is no pass in that range. The input has "
                    + timeline.describe(
                            new Range(timeline.pass().first(), timeline.pass().last())) + ".");
        }
        return new ReportRange((int) numbers.min(), (int) numbers.max());
    }

    /** Such as "P164 to P187, 2001-12-23 to 2001-12-26". */
    public String describe(Dataset dataset) {
        return Timeline.of(dataset).describe(numbers());
    }

    public String fileName() {
        return "report-" + Pass.name(first) + "-" + Pass.name(last) + ".pdf";
    }

    Range numbers() {
        return new Range(first, last);
    }
}
