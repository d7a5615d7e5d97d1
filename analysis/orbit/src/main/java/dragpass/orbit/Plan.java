package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An arc's span and parameters. They are ordered: the state at the start, the radiation scale, C20, C30 and k2, the drag
 * scales, the impulses by threes, any {@link ModelParameters}, and the biases.
 *
 * @param intervalsS the span of each drag scale, in TDB
 */
record Plan(Range spanS, List<Range> intervalsS, List<Double> impulsesS, List<Parameter> parameters) {
    static final int RADIATION = 6;
    private static final int FIRST_DRAG = 10;
    private static final int MOST_PARAMETERS = 600;

    static Plan of(
            ArcFile arc,
            Variant variant,
            TimedState start,
            double endS,
            List<Parameter> further,
            Consumer<String> warnings) {
        Range spanS = new Range(start.tdbS(), endS);
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < 6; k++) {
            Unknown kind = k < 3 ? Unknown.POSITION : Unknown.VELOCITY;
            parameters.add(Parameter.of(
                    kind.code() + "_" + "xyz".charAt(k % 3),
                    "at " + Tdb.calendar(start.tdbS()) + " TDB",
                    new Estimate(start.toArray()[k], kind.usualSigma()),
                    variant));
        }
        parameters.add(Parameter.usual(Unknown.RADIATION_SCALE.code(), "", variant)
                .heldUnless(
                        Stream.of(Term.SOLAR_RADIATION, Term.ALBEDO, Term.HEAT).anyMatch(variant::uses)));
        Stream.of(Unknown.C20, Unknown.C30).forEach(kind -> parameters.add(Parameter.usual(kind.code(), "", variant)));
        parameters.add(Parameter.usual(Unknown.K2.code(), "", variant).heldUnless(variant.uses(Term.TIDE)));
        List<Range> intervalsS = intervals(spanS, 3600 * Objects.requireNonNullElse(variant.dragIntervalH(), 0.0));
        for (int k = 0; k < intervalsS.size(); k++) {
            parameters.add(Parameter.usual(
                            "drag_scale_" + (k + 1),
                            "from " + Tdb.epoch(intervalsS.get(k).from()).toSeconds(),
                            variant)
                    .heldUnless(variant.uses(Term.DRAG)));
        }
        List<Double> impulsesS = new ArrayList<>();
        for (int k = 0; k < arc.impulses().size(); k++) {
            ArcFile.Impulse impulse = arc.impulses().get(k);
            String when = "at " + Tdb.epoch(impulse.tdbS()).toSeconds();
            if (impulse.tdbS() < spanS.from() + 1 || impulse.tdbS() > endS - 1) {
                warnings.accept("The impulse " + when + " UTC lies outside the arc, and was left out.");
                continue;
            }
            impulsesS.add(impulse.tdbS());
            for (int axis = 0; axis < 3; axis++) {
                parameters.add(Parameter.of(
                        "impulse_" + (k + 1) + "_" + TimedState.DIRECTIONS.get(axis),
                        when,
                        new Estimate(impulse.deltaVMS().toArray()[axis], impulse.sigmaMS()),
                        variant));
            }
        }
        parameters.addAll(further);
        if (parameters.size() > MOST_PARAMETERS) {
            throw new InputException(
                    arc.file(),
                    "has " + parameters.size() + " parameters, over the limit of " + MOST_PARAMETERS
                            + "; shorten the arc or lengthen its drag interval");
        }
        Stream.of(variant.estimate(), variant.values(), variant.sigmas())
                .flatMap(map -> map.keySet().stream())
                .distinct()
                .filter(name -> !name.equals(Unknown.of(name).code())
                        && parameters.stream().noneMatch(parameter -> Variant.covers(name, parameter.name())))
                .forEach(name -> warnings.accept(
                        "This arc has no parameter " + name + ", so the choice made for it has no effect."));
        return new Plan(spanS, intervalsS, impulsesS, List.copyOf(parameters));
    }

    /** A last piece of under half an interval joins the one before. */
    private static List<Range> intervals(Range spanS, double eachS) {
        int count = eachS == 0 ? 1 : (int) Math.max(1, Math.round(spanS.length() / eachS));
        return IntStream.range(0, count)
                .mapToObj(k -> new Range(
                        spanS.from() + k * eachS, k == count - 1 ? spanS.to() : spanS.from() + (k + 1) * eachS))
                .toList();
    }

    int[] columns(Predicate<Parameter> wanted) {
        return IntStream.range(0, parameters.size())
                .filter(k -> wanted.test(parameters.get(k)))
                .toArray();
    }

    OptionalInt column(String name) {
        return Arrays.stream(columns(parameter -> parameter.name().equals(name)))
                .findFirst();
    }

    Plan with(UnaryOperator<Parameter> change) {
        return new Plan(
                spanS, intervalsS, impulsesS, parameters.stream().map(change).toList());
    }

    int dragColumn(int interval) {
        return FIRST_DRAG + interval;
    }

    int impulseColumn(int impulse) {
        return FIRST_DRAG + intervalsS.size() + 3 * impulse;
    }

    /** The parameters that are the {@link Scales} in force from a time on. */
    int[] scaleColumns(double tdbS) {
        int interval = (int) intervalsS.stream()
                .skip(1)
                .filter(later -> later.from() <= tdbS)
                .count();
        return new int[] {dragColumn(interval), RADIATION, RADIATION + 1, RADIATION + 2, RADIATION + 3};
    }

    double[] aPriori() {
        return parameters.stream()
                .mapToDouble(parameter -> parameter.aPriori().value())
                .toArray();
    }
}
