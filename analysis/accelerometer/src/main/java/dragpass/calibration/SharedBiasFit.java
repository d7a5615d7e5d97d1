package dragpass.calibration;

import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Finds the bias that passes share: first its part that follows the temperature, then a curve in time for each stretch. */
final class SharedBiasFit {
    /** Anything is used only from this many sigmas, since a curve that is not there would add error to clean data. */
    static final double SIGNIFICANT_SIGMAS = 4;

    private static final int FEWEST_PASSES = 5;
    /** A scatter this small cannot be told from none, and no sensor repeats itself better. */
    private static final double LEAST_SCATTER = 0.15;
    /** In χ²: the temperature may explain this much less than a free cubic, and still be taken as the cause. */
    private static final double AS_GOOD = 8;

    private SharedBiasFit() {}

    static SharedBias of(List<Quiet> passes) {
        List<Estimate> perKelvinMS2 = perKelvinMS2(
                passes.stream().filter(quiet -> quiet.warmingK() != null).toList());
        List<Quiet> rest = passes.stream()
                .filter(quiet -> perKelvinMS2.isEmpty() || quiet.warmingK() != null)
                .map(quiet -> quiet.lessTemperature(perKelvinMS2))
                .toList();
        return new SharedBias(
                rest.isEmpty()
                        ? List.of()
                        : Bends.of(rest).stretches().stream()
                                .map(SharedBiasFit::stretch)
                                .toList(),
                perKelvinMS2);
    }

    private static SharedBias.Stretch stretch(Bends all) {
        Bends bends = all.withoutOutliers();
        int count = bends.passes().size();
        List<Normals> axes = Normals.of(bends, List.of(Quiet::even, Quiet::odd));
        double sigmas = count < FEWEST_PASSES ? 0 : sigmas(Normals.gain(axes, 0, 1), 2 * recorded(axes));
        boolean used = sigmas > SIGNIFICANT_SIGMAS;
        return new SharedBias.Stretch(
                all.passes().get(0).pass(),
                all.passes().get(all.passes().size() - 1).pass(),
                count,
                sigmas,
                used ? Math.min(1.5, Math.hypot(LEAST_SCATTER, bends.scatter())) : 0,
                used ? CurveFamilies.fit(bends) : List.of());
    }

    /**
     * A temperature that does the same in every pass cannot be told from a curve in time. So the coefficient comes from how
     * passes differ if they differ enough, and otherwise only if the temperature explains the curve as well as anything.
     */
    private static List<Estimate> perKelvinMS2(List<Quiet> passes) {
        if (passes.isEmpty()) {
            return List.of();
        }
        List<Function<Quiet, Samples>> shapes =
                List.of(quiet -> Objects.requireNonNull(quiet.warmingK()), Quiet::even, Quiet::odd);
        List<Normals> first = Normals.of(Bends.of(passes), shapes);
        List<Estimate> rough = Axes.each(axis -> size(first.get(axis), 0));
        // Errors come from the scatter between passes, which the temperature's own part must not swell.
        List<Quiet> rest =
                passes.stream().map(quiet -> quiet.lessTemperature(rough)).toList();
        List<Normals> axes = Normals.of(Bends.of(rest).withoutOutliers(), shapes);
        List<Estimate> alone = Axes.each(axis -> plus(rough.get(axis), size(axes.get(axis), 0)));
        List<Estimate> beside =
                Axes.each(axis -> mean(plus(rough.get(axis), size(axes.get(axis), 0, 1, 2)), fromDrifts(passes, axis)));
        if (isSignificant(beside)) {
            return beside;
        }
        return isSignificant(alone)
                        && Normals.gain(axes, 0, 1, 2) - Normals.gain(axes, 0) < AS_GOOD + 2 * recorded(axes)
                ? alone
                : List.of();
    }

    /** Passes that warm more, drift more. */
    private static Estimate fromDrifts(List<Quiet> passes, int index) {
        SimpleRegression drifts = new SimpleRegression();
        for (Quiet quiet : passes) {
            Quiet.Axis axis = quiet.axes().get(index);
            if (axis != null) {
                drifts.addData(quiet.slope(Objects.requireNonNull(quiet.warmingK())), quiet.slope(axis.valuesMS2()));
            }
        }
        return drifts.getN() < 2 * FEWEST_PASSES
                ? Estimate.UNKNOWN
                : new Estimate(drifts.getSlope(), drifts.getSlopeStdErr());
    }

    /** Zero with no error where the axis says nothing. */
    private static Estimate size(Normals axis, int... shapes) {
        return axis.solve(shapes).map(solution -> solution.size(0)).orElse(new Estimate(0, 0));
    }

    private static Estimate plus(Estimate rough, Estimate rest) {
        return rest.sigma() > 0 ? new Estimate(rough.value() + rest.value(), rest.sigma()) : rest;
    }

    private static Estimate mean(Estimate one, Estimate other) {
        if (!(one.sigma() > 0 && other.sigma() > 0)) {
            return other.sigma() > 0 ? other : one;
        }
        double share = one.sigma() * one.sigma() / (one.sigma() * one.sigma() + other.sigma() * other.sigma());
        return new Estimate(one.value() + share * (other.value() - one.value()), other.sigma() * Math.sqrt(share));
    }

    private static boolean isSignificant(List<Estimate> axes) {
        List<Estimate> known = axes.stream().filter(axis -> axis.sigma() > 0).toList();
        return sigmas(
                        known.stream()
                                .mapToDouble(axis -> Math.pow(axis.value() / axis.sigma(), 2))
                                .sum(),
                        known.size())
                > SIGNIFICANT_SIGMAS;
    }

    private static int recorded(List<Normals> axes) {
        return (int) axes.stream().filter(axis -> axis.solve(0).isPresent()).count();
    }

    /** The Gaussian deviate that is as rare as a χ² (Wilson and Hilferty 1931). */
    static double sigmas(double chiSquare, int freedom) {
        double variance = 2 / (9.0 * freedom);
        return freedom == 0 ? 0 : Math.max(0, (Math.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance));
    }
}
