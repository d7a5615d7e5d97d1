package dragpass.reduction;

import dragpass.api.Internal;
import dragpass.budget.Budget;
import dragpass.budget.Systematics;
import dragpass.density.Profile;
import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.numeric.Samples;
import dragpass.spacecraft.Uncertainties;
import dragpass.spacecraft.Uncertainties.Term;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws up a pass's error budget from its reduction. */
@Internal
public final class Budgets {
    private static final int STEP_KM = 2;

    private Budgets() {}

    static Systematics systematics(Source source, Settings.Vehicle vehicle) {
        Samples speedKmS = source.geometry().speedKmS();
        double fastestKmS = speedKmS.max();
        if (!(source instanceof RawSource raw)) {
            return Systematics.ofArchive(vehicle.uncertainties(), vehicle.areaM2(), fastestKmS);
        }
        Uncertainties read = raw.pass().spacecraft().uncertainties();
        // What the input says of its own table does not hold for another.
        if (!raw.airframe().aerodynamics().equals(raw.pass().spacecraft().aerodynamics())) {
            read = read.with(Term.COEFFICIENT, null).with(Term.TRANSITION, null);
        }
        return Systematics.ofTelemetry(
                vehicle.uncertainties().or(read),
                raw.airframe().aerodynamics(),
                raw.airframe().areaM2(),
                fastestKmS);
    }

    /** Of the periapsis fit, and above it of level fits on the two legs together, as far up as there are any. */
    public static List<Budget> byAltitude(Reduction reduction) {
        Profile profile = switch (reduction.settings().smoothings().fitted()) {
            case UNSMOOTHED -> reduction.density();
            case SHORTER -> reduction.shorter();
            case LONGER -> reduction.longer();
        };
        Fitter fitter = reduction.reducer().fitter(reduction.choices());
        List<List<Fit>> levels =
                new ArrayList<>(List.of(List.of(reduction.result().periapsisFit())));
        int lowest = (int) Math.ceil(reduction.result().periapsis().altitudeKm() / STEP_KM) + 2;
        for (int step = lowest;
                step * STEP_KM <= Math.min(400, reduction.track().altitudeKm().max());
                step++) {
            double levelKm = step * STEP_KM;
            List<Fit> fits = Stream.of(Leg.values())
                    .map(leg -> fitter.atLevel(leg, levelKm))
                    .toList();
            levels.add(fits);
        }
        return levels.stream()
                .map(fits -> fits.stream()
                        .filter(fit -> fit.curve() != null)
                        .map(fit -> Budget.of(
                                fit,
                                profile,
                                reduction.track(),
                                reduction.result().systematics()))
                        .toList())
                .filter(budgets -> !budgets.isEmpty())
                .map(Budget::mean)
                .toList();
    }
}
