package dragpass.study;

import dragpass.calibration.Calibration;
import dragpass.calibration.Findings;
import dragpass.files.Progress;
import dragpass.reduction.Calibrator;
import dragpass.reduction.Settings;
import dragpass.session.InstrumentChoices;
import dragpass.session.Session;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.RawPass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calibration of a dataset's instrument, fitted once for all its passes. Any thread may use it. */
final class Instrument {
    private record Fitted(Settings settings, Findings findings, Calibration calibration) {}

    private final List<RawPass> passes;
    private volatile @Nullable Fitted fitted;

    Instrument(Dataset dataset) {
        this(
                dataset.passes().stream()
                        .filter(RawPass.class::isInstance)
                        .map(RawPass.class::cast)
                        .toList(),
                null);
    }

    private Instrument(List<RawPass> passes, @Nullable Fitted fitted) {
        this.passes = passes;
        this.fitted = fitted;
    }

    /** The same, with a memory of its own from now on. */
    Instrument twin() {
        return new Instrument(passes, fitted);
    }

    boolean hasTelemetry() {
        return !passes.isEmpty();
    }

    Findings findings(Session session, Progress progress) {
        return fitted(session, progress).findings();
    }

    Calibration calibration(Session session, Progress progress) {
        InstrumentChoices choices = session.instrument();
        return passes.isEmpty()
                ? Calibration.NONE
                : choices.applyTo(choices.fitsAny() ? fitted(session, progress).calibration() : Calibration.NONE);
    }

    /** Whether the calibration can be had without work. */
    boolean isKnown(Session session) {
        return passes.isEmpty() || !session.instrument().fitsAny() || known(session) != null;
    }

    private Fitted fitted(Session session, Progress progress) {
        Fitted known = known(session);
        return known != null ? known : fit(session, progress);
    }

    private synchronized Fitted fit(Session session, Progress progress) {
        Fitted known = known(session);
        if (known == null) {
            Findings findings = Calibrator.findings(passes, session.settings(), progress);
            known = new Fitted(session.settings(), findings, findings.calibration());
            fitted = known;
        }
        return known;
    }

    /** Of the settings, only these two reach the windows' readings. */
    private @Nullable Fitted known(Session session) {
        Fitted last = fitted;
        return last != null
                        && last.settings().removals().equals(session.settings().removals())
                        && last.settings().clock().offsetS()
                                == session.settings().clock().offsetS()
                ? last
                : null;
    }
}
