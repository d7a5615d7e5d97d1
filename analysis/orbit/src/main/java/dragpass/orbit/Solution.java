package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * What came of fitting one arc. Only a fit that converged has intervals and passages.
 *
 * @param verdict how it ended, as a sentence
 * @param notes what was left out or assumed in reading
 * @param spanS in TDB
 * @param covariance a row for each of the estimates
 */
public record Solution(
        Path file,
        boolean simulated,
        Status status,
        String verdict,
        List<String> warnings,
        List<String> notes,
        Range spanS,
        Measure measure,
        List<Iteration> iterations,
        List<Residual> residuals,
        List<Found> estimates,
        List<Samples> covariance,
        List<DragInterval> intervals,
        List<Passage> passages,
        Conditions conditions) {
    public Solution(
            Path file,
            boolean simulated,
            Status status,
            String verdict,
            List<String> warnings,
            List<String> notes,
            Range spanS,
            Measure measure,
            List<Iteration> iterations,
            List<Residual> residuals,
            List<Found> estimates,
            List<Samples> covariance,
            List<DragInterval> intervals,
            List<Passage> passages) {
        this(
                file,
                simulated,
                status,
                verdict,
                warnings,
                notes,
                spanS,
                measure,
                iterations,
                residuals,
                estimates,
                covariance,
                intervals,
                passages,
                Conditions.UNKNOWN);
    }

    /** How a fit ended. */
    public enum Status {
        CONVERGED,
        /** The steps settled, on an orbit that does not fit the data. */
        POOR_FIT,
        NOT_CONVERGED,
        UNREAD;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The RMS of the main measure before and after one step, over the hours of the arc that it used. */
    public record Iteration(double hours, double rmsBefore, double rmsAfter, int used, int rejected) {}

    /** A parameter's final value. Its sigma is NaN if it was held. */
    public record Found(Parameter parameter, Estimate estimate) {}

    public static Solution unread(Path file, String message) {
        return new Solution(
                file,
                false,
                Status.UNREAD,
                message,
                List.of(),
                List.of(),
                new Range(0, 0),
                Measure.DOPPLER,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public String name() {
        return ArcFile.nameOf(file);
    }

    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** In the measure's unit, or NaN if the arc has none of it. */
    public double rms(Measure of) {
        return Residual.rms(residuals, of);
    }

    public Estimate estimate(String name) {
        return estimates.stream()
                .filter(found -> found.parameter().name().equals(name))
                .map(Found::estimate)
                .findFirst()
                .orElse(Estimate.UNKNOWN);
    }
}
