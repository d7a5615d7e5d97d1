package dragpass.arcfile;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an arc is fitted, as departures from the usual. An arc file has one, and a session lays another over it.
 *
 * @param estimate false holds a parameter, or a kind of them, at its a priori value
 * @param values a priori
 * @param sigmas a priori
 * @param dragIntervalH 0 for one drag scale over the arc
 * @param scaleHeightKm of an exponential atmosphere
 */
public record Variant(
        SortedMap<String, Boolean> terms,
        SortedMap<String, Boolean> estimate,
        SortedMap<String, Double> values,
        SortedMap<String, Double> sigmas,
        @Nullable Path gravityFile,
        @Nullable Integer degree,
        @Nullable Double dragIntervalH,
        @Nullable Double scaleHeightKm) {
    public static final Variant NONE =
            new Variant(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), null, null, null, null);

    /** What an arc file that says "simulated" starts from: a world of the Sun, a Mars that bends no signal, and a rigid Earth. */
    @Internal
    public static final Variant SIMULATED = NONE.withTerm(Term.PLANETS.code(), false)
            .withTerm(Term.MOONS.code(), false)
            .withTerm(Term.STATION_TIDES.code(), false)
            .withTerm(Term.PLANET_DELAY.code(), false)
            .withTerm(Term.LIMB.code(), false);

    public Variant {
        terms = copy(terms);
        estimate = copy(estimate);
        values = copy(values);
        sigmas = copy(sigmas);
        gravityFile = gravityFile == null ? null : gravityFile.toAbsolutePath().normalize();
        List<String> codes = Arrays.stream(Term.values()).map(Term::code).toList();
        terms.keySet()
                .forEach(term -> require(
                        codes.contains(term),
                        "there is no term " + Names.quote(term) + "; the terms are " + String.join(", ", codes)));
        Stream.of(estimate, values, sigmas)
                .flatMap(map -> map.keySet().stream())
                .forEach(Unknown::of);
        values.forEach((name, value) -> require(
                Double.isFinite(value) && !name.matches("position|velocity|antenna"),
                "the value of " + name + " must be one number, for one component"));
        sigmas.forEach((name, sigma) ->
                require(sigma > 0 && Double.isFinite(sigma), "the sigma of " + name + " must be above 0"));
        require(degree == null || (degree >= 2 && degree <= 360), "the degree must be from 2 to 360");
        require(
                dragIntervalH == null || dragIntervalH == 0 || (dragIntervalH >= 0.5 && dragIntervalH <= 1e4),
                "the drag interval must be from 0.5 to 10,000 h, or 0 for the whole arc");
        require(
                scaleHeightKm == null || (scaleHeightKm >= 1 && scaleHeightKm <= 1000),
                "the scale height must be from 1 to 1,000 km");
    }

    private static <T> SortedMap<String, T> copy(@Nullable SortedMap<String, T> map) {
        SortedMap<String, T> copy = map == null ? new TreeMap<>() : new TreeMap<>(map);
        copy.values().removeIf(Objects::isNull);
        return Collections.unmodifiableSortedMap(copy);
    }

    private static void require(boolean met, String message) {
        if (!met) {
            throw new IllegalArgumentException(message);
        }
    }

    public boolean uses(Term term) {
        return terms.getOrDefault(term.code(), true);
    }

    public Set<Term> termsOn() {
        return Arrays.stream(Term.values())
                .filter(this::uses)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Term.class)));
    }

    public boolean estimates(String name) {
        return find(estimate, name).orElse(Unknown.of(name).usuallyEstimated());
    }

    /** The entry for a parameter, or else for the narrowest family that it is in. */
    public static <T> Optional<T> find(Map<String, T> entries, String name) {
        return entries.keySet().stream()
                .filter(key -> covers(key, name))
                .max(Comparator.comparingInt(String::length))
                .map(entries::get);
    }

    public static boolean covers(String family, String name) {
        return name.equals(family) || name.startsWith(family + "_");
    }

    /** This variant, with the other's choices wherever it makes none. */
    public Variant over(Variant base) {
        return new Variant(
                merged(base.terms, terms),
                merged(base.estimate, estimate),
                merged(base.values, values),
                merged(base.sigmas, sigmas),
                gravityFile == null ? base.gravityFile : gravityFile,
                degree == null ? base.degree : degree,
                dragIntervalH == null ? base.dragIntervalH : dragIntervalH,
                scaleHeightKm == null ? base.scaleHeightKm : scaleHeightKm);
    }

    private static <T> SortedMap<String, T> merged(Map<String, T> base, Map<String, T> top) {
        SortedMap<String, T> merged = new TreeMap<>(base);
        merged.keySet().removeIf(name -> find(top, name).isPresent());
        merged.putAll(top);
        return merged;
    }

    private static <T> SortedMap<String, T> with(SortedMap<String, T> entries, String name, @Nullable T value) {
        SortedMap<String, T> changed = new TreeMap<>(entries);
        changed.compute(name, (key, before) -> value);
        return changed;
    }

    /** In this and the others, null withdraws the choice. */
    public Variant withTerm(String code, @Nullable Boolean on) {
        return new Variant(
                with(terms, code, on), estimate, values, sigmas, gravityFile, degree, dragIntervalH, scaleHeightKm);
    }

    public Variant withEstimate(String name, @Nullable Boolean free) {
        return new Variant(
                terms, with(estimate, name, free), values, sigmas, gravityFile, degree, dragIntervalH, scaleHeightKm);
    }

    public Variant withValue(String name, @Nullable Double value) {
        return new Variant(
                terms, estimate, with(values, name, value), sigmas, gravityFile, degree, dragIntervalH, scaleHeightKm);
    }

    Variant withSigma(String name, @Nullable Double sigma) {
        return new Variant(
                terms, estimate, values, with(sigmas, name, sigma), gravityFile, degree, dragIntervalH, scaleHeightKm);
    }

    public Variant withGravityFile(@Nullable Path file) {
        return new Variant(terms, estimate, values, sigmas, file, degree, dragIntervalH, scaleHeightKm);
    }

    public Variant withDegree(@Nullable Integer value) {
        return new Variant(terms, estimate, values, sigmas, gravityFile, value, dragIntervalH, scaleHeightKm);
    }

    public Variant withDragIntervalH(@Nullable Double value) {
        return new Variant(terms, estimate, values, sigmas, gravityFile, degree, value, scaleHeightKm);
    }

    public Variant withScaleHeightKm(@Nullable Double value) {
        return new Variant(terms, estimate, values, sigmas, gravityFile, degree, dragIntervalH, value);
    }

    /** The choices in words, for a caption. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        terms.forEach((term, on) -> parts.add(term + (on ? " on" : " off")));
        estimate.forEach((name, free) -> parts.add(name + (free ? " estimated" : " held")));
        values.forEach((name, value) -> parts.add(name + " = " + Digits.significant(value, 4)));
        sigmas.forEach((name, sigma) -> parts.add(name + " ± " + Digits.significant(sigma, 2)));
        Optional.ofNullable(gravityFile).ifPresent(file -> parts.add(String.valueOf(file.getFileName())));
        Optional.ofNullable(degree).ifPresent(value -> parts.add("degree " + value));
        Optional.ofNullable(dragIntervalH)
                .ifPresent(hours ->
                        parts.add(hours == 0 ? "one drag scale" : "drag every " + Digits.significant(hours, 3) + " h"));
        Optional.ofNullable(scaleHeightKm)
                .ifPresent(km -> parts.add("scale height " + Digits.significant(km, 3) + " km"));
        return parts.isEmpty() ? "as in the arc files" : String.join(", ", parts);
    }
}
