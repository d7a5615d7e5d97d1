package dragpass.reduction;

import dragpass.api.Internal;
import dragpass.bias.BiasLine;
import dragpass.bias.Windows;
import dragpass.budget.Systematics;
import dragpass.energy.TrackedPass;
import dragpass.fit.Fit;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.geometry.Periapsis;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one reduced pass: small enough to keep for every pass of a mission.
 *
 * @param windows the bias windows in force
 * @param bias of the ram axis in m/s², or of an archived profile in kg/km³; null if none was removed
 * @param noise the RMS residual in the windows, in the same unit
 * @param periapsisFit a constant scale height up to 10 km above periapsis
 * @param gradientFit the four-parameter model
 * @param tracked null unless navigation has measured the orbit's loss of energy
 * @param systematics gives each of these numbers with its total sigma
 */
public record PassResult(
        Pass pass,
        Periapsis periapsis,
        Windows windows,
        @Nullable BiasLine bias,
        double noise,
        Fit periapsisFit,
        Fit gradientFit,
        LegFits inbound,
        LegFits outbound,
        Loads loads,
        Mapping mapping,
        @Nullable TrackedPass tracked,
        List<Flag> flags,
        Systematics systematics) {

    public PassResult {
        flags = List.copyOf(flags);
    }

    /** Without total sigmas. */
    public PassResult(
            Pass pass,
            Periapsis periapsis,
            Windows windows,
            @Nullable BiasLine bias,
            double noise,
            Fit periapsisFit,
            Fit gradientFit,
            LegFits inbound,
            LegFits outbound,
            Loads loads,
            Mapping mapping,
            @Nullable TrackedPass tracked,
            List<Flag> flags) {
        this(
                pass,
                periapsis,
                windows,
                bias,
                noise,
                periapsisFit,
                gradientFit,
                inbound,
                outbound,
                loads,
                mapping,
                tracked,
                flags,
                Systematics.UNKNOWN);
    }

    /**
     * The constant-scale-height fits of one leg.
     *
     * @param fit over {@code rangeKm}, which the analyst can move
     * @param levels at 100, 110 ... 200 km
     */
    public record LegFits(Range rangeKm, Fit fit, List<Fit> levels) {
        public LegFits {
            levels = List.copyOf(levels);
        }
    }

    public int number() {
        return pass.number();
    }

    /** The scale height that, with the periapsis density, gives the orbit's measured loss of energy. */
    public Estimate effectiveScaleHeightKm() {
        return tracked == null ? Estimate.UNKNOWN : tracked.effectiveScaleHeightKm(periapsisFit.densityKgKm3());
    }

    /** The same, if tracking measures the loss of energy to this percentage. */
    @Internal
    public PassResult withLossSigmaPercent(double percent) {
        return tracked == null || tracked.sigmaPercent() == percent
                ? this
                : new PassResult(
                        pass,
                        periapsis,
                        windows,
                        bias,
                        noise,
                        periapsisFit,
                        gradientFit,
                        inbound,
                        outbound,
                        loads,
                        mapping,
                        tracked.withSigmaPercent(percent),
                        flags,
                        systematics);
    }

    public LegFits on(Leg leg) {
        return leg == Leg.INBOUND ? inbound : outbound;
    }

    /** One leg's fits at the levels that are not well below periapsis. */
    public List<Fit> levelsReached(Leg leg) {
        return on(leg).levels().stream()
                .filter(fit -> fit.curve() != null || fit.altitudeKm() >= periapsis.altitudeKm())
                .toList();
    }

    /** Why numbers are missing, and which bounds were met. */
    public List<String> remarks() {
        Map<String, String> bySubject = new LinkedHashMap<>();
        bySubject.put("Periapsis fit", periapsisFit.shortfall());
        bySubject.put("Four-parameter fit", gradientFit.shortfall());
        bySubject.put("Inbound fit", inbound.fit().shortfall());
        bySubject.put("Outbound fit", outbound.fit().shortfall());
        bySubject.put("Loads", loads.shortfall());
        bySubject.put("Mapping", mapping.note());
        return bySubject.entrySet().stream()
                .filter(remark -> !remark.getValue().isEmpty())
                .map(remark -> remark.getKey() + ": " + remark.getValue())
                .toList();
    }

    /** The greatest {@link Flag#urgency} among the flags. */
    public int urgency() {
        return flags.stream().mapToInt(Flag::urgency).max().orElse(0);
    }
}
