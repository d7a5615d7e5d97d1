package dragpass.desk;

import dragpass.bias.Proposal;
import dragpass.bias.Windows;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.reduction.Choices;
import dragpass.reduction.Reducer;
import dragpass.reduction.Settings;
import dragpass.reduction.WindowLimits;
import dragpass.screening.Overrules;
import dragpass.session.PassDisplay;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The analyst's edits of the selected pass, or of all that are picked out in the list. */
public record PassEdits(Desk desk) {
    private static final double NARROWEST_FIT_KM = 3;

    /** The selected pass's reducer, unless the pass has no samples or cannot be reduced. */
    Optional<Reducer> reducer() {
        try {
            return Optional.of(desk.workbook().reducer(desk.session(), desk.pass()));
        } catch (InputException shownInTheViews) {
            return Optional.empty();
        }
    }

    /** Where a window is, or where it would be if it were switched on. */
    public Optional<Range> window(Leg leg) {
        return reducer()
                .map(reducer -> choices()
                        .withWindowOff(leg, false)
                        .windows(reducer.automaticWindows())
                        .on(leg));
    }

    /** Part of a drag: the window goes as near as it may to where it is wanted. */
    public void moveWindow(Leg leg, Range wantedS) {
        reducer()
                .flatMap(reducer ->
                        WindowLimits.nearest(reducer, leg, window(leg).orElse(null), wantedS))
                .ifPresent(windowS -> desk.continueEdit(
                        "Move the " + leg.label() + " window", choose(choices -> choices.withWindow(leg, windowS))));
    }

    /** Moves the start, the end or both by some seconds. A run of key presses is one step. */
    public void nudgeWindow(Leg leg, double fromByS, double toByS) {
        window(leg)
                .ifPresent(now ->
                        moveWindow(leg, new Range(Math.min(now.from() + fromByS, now.to() + toByS), now.to() + toByS)));
    }

    /**
     * Sets a typed window.
     *
     * @throws InputException if it is not allowed
     */
    public void setWindow(Leg leg, double fromS, double toS) {
        if (!(fromS < toS)) {
            throw new InputException("A window must start before it ends.");
        }
        reducer()
                .map(reducer -> WindowLimits.require(reducer, leg, new Range(fromS, toS)))
                .ifPresent(windowS -> desk.edit(
                        "Set the " + leg.label() + " window", choose(choices -> choices.withWindow(leg, windowS))));
    }

    /** Switching on a leg that has no automatic window gives it a short one at its end of the record. */
    public void useWindow(Leg leg, boolean used) {
        if (used && window(leg).isEmpty()) {
            reducer()
                    .ifPresent(reducer -> leg.spanS(reducer.pass().timeS())
                            .ifPresentOrElse(
                                    side -> moveWindow(
                                            leg,
                                            leg == Leg.INBOUND
                                                    ? new Range(side.from(), side.from() + Proposal.SHORTEST_WINDOW_S)
                                                    : new Range(side.to() - Proposal.SHORTEST_WINDOW_S, side.to())),
                                    () -> desk.say("The record has no " + leg.label() + " samples.")));
            desk.endGesture();
        } else {
            desk.edit(
                    (used ? "Use the " : "Drop the ") + leg.label() + " window",
                    choose(choices -> choices.withWindowOff(leg, !used)));
        }
    }

    public void resetWindows() {
        editSelected(
                "Automatic windows", entry -> entry.withChoices(entry.choices().withAutomaticWindows()));
    }

    /** Gives the other selected passes the windows of this one. */
    public void applyWindows(Jobs jobs, boolean byAltitude) {
        List<Integer> others = desk.selectedPasses().stream()
                .filter(pass -> pass != desk.pass() && desk.workbook().hasSamples(pass))
                .toList();
        Reducer source = reducer().orElse(null);
        if (source == null || others.isEmpty()) {
            desk.say("Pick out other passes in the list first, with Shift or Ctrl.");
            return;
        }
        Session session = desk.session();
        Windows windows = choices().windows(source.automaticWindows());
        AtomicInteger done = new AtomicInteger();
        jobs.run(
                "Applying the windows",
                progress -> others.parallelStream().collect(Collectors.toMap(pass -> pass, pass -> {
                    progress.step("Applying the windows", done.getAndIncrement(), others.size());
                    return new Windows(
                            carry(source, session, pass, Leg.INBOUND, windows, byAltitude),
                            carry(source, session, pass, Leg.OUTBOUND, windows, byAltitude));
                })),
                carried -> {
                    desk.edit(
                            "Apply windows by " + (byAltitude ? "altitude" : "time"),
                            present -> present.withEntries(others.stream()
                                    .collect(Collectors.toMap(
                                            pass -> pass,
                                            pass -> withWindows(
                                                    present.entry(pass), Objects.requireNonNull(carried.get(pass)))))));
                    List<String> incomplete = others.stream()
                            .filter(pass ->
                                    Objects.requireNonNull(carried.get(pass)).count() < windows.count())
                            .map(Pass::name)
                            .toList();
                    desk.say("Applied the windows of " + source.pass().name() + " to "
                            + Words.count(others.size(), "pass", "passes") + "."
                            + (incomplete.isEmpty()
                                    ? ""
                                    : " Kept a window where there are no such samples: " + String.join(", ", incomplete)
                                            + "."));
                });
    }

    private static PassEntry withWindows(PassEntry entry, Windows windows) {
        Choices choices = entry.choices();
        for (Leg leg : Leg.values()) {
            choices = windows.on(leg) == null ? choices : choices.withWindow(leg, windows.on(leg));
        }
        return entry.withChoices(choices);
    }

    private @Nullable Range carry(
            Reducer source, Session session, int pass, Leg leg, Windows windows, boolean byAltitude) {
        Range windowS = windows.on(leg);
        try {
            return windowS == null
                    ? null
                    : WindowLimits.carried(source, desk.workbook().reducer(session, pass), leg, windowS, byAltitude)
                            .orElse(null);
        } catch (InputException cannotBeReduced) {
            return null;
        }
    }

    /** Part of a drag on the altitude profile. */
    public void moveFitRange(Leg leg, Range wantedKm) {
        Range roundedKm = new Range(Math.rint(10 * wantedKm.from()) / 10, Math.rint(10 * wantedKm.to()) / 10);
        Samples altitudeKm = reducer()
                .map(reducer -> reducer.geometry().track().altitudeKm())
                .orElse(Samples.of());
        if (roundedKm.length() >= NARROWEST_FIT_KM
                && roundedKm.middle() >= altitudeKm.min()
                && roundedKm.middle() <= altitudeKm.max()) {
            desk.continueEdit(
                    "Move the " + leg.label() + " fit range", choose(choices -> choices.withFitRange(leg, roundedKm)));
        }
    }

    /**
     * Sets a typed fit range.
     *
     * @throws InputException if it is too narrow
     */
    public void setFitRange(Leg leg, double fromKm, double toKm) {
        if (!(toKm - fromKm >= NARROWEST_FIT_KM)) {
            throw new InputException("A fit range must rise by at least " + Digits.fixed(NARROWEST_FIT_KM, 0) + " km.");
        }
        desk.edit(
                "Set the " + leg.label() + " fit range",
                choose(choices -> choices.withFitRange(leg, new Range(fromKm, toKm))));
    }

    public void resetFitRanges() {
        editSelected(
                "Automatic fit ranges",
                entry -> entry.withChoices(
                        entry.choices().withFitRange(Leg.INBOUND, null).withFitRange(Leg.OUTBOUND, null)));
    }

    /** Adds a stretch, joining it with those it overlaps. */
    public void exclude(Range stretchS) {
        List<Range> apart = new ArrayList<>();
        Range joined = stretchS;
        for (Range other : choices().excludedS()) {
            if (other.to() < stretchS.from() || other.from() > stretchS.to()) {
                apart.add(other);
            } else {
                joined = new Range(Math.min(joined.from(), other.from()), Math.max(joined.to(), other.to()));
            }
        }
        apart.add(joined);
        apart.sort(Comparator.comparingDouble(Range::from));
        desk.edit("Exclude samples", choose(choices -> choices.withExcluded(apart)));
    }

    public void excludeZoomed() {
        Optional.ofNullable(desk.session().views().zooms().get(FigureKind.TIME_ZOOM))
                .ifPresentOrElse(
                        this::exclude,
                        () -> desk.say("Zoom a time plot to the stretch first, or drag across it with Shift."));
    }

    public void include(Predicate<Range> stretches) {
        desk.edit(
                "Include samples",
                choose(choices -> choices.withExcluded(
                        choices.excludedS().stream().filter(stretches.negate()).toList())));
    }

    /** Takes the samples of a stretch as sound, whatever the screening makes of them. */
    public void trust(Range stretchS) {
        overrule("Overrule a fault", overrules -> overrules.trusting(stretchS));
    }

    /**
     * Places a step in the bias, whose size is then fitted.
     *
     * @throws InputException if the time is outside the record
     */
    public void placeStep(double timeS) {
        Samples recordS = reducer().map(reducer -> reducer.pass().timeS()).orElse(Samples.of());
        if (!(timeS > recordS.min() && timeS < recordS.max())) {
            throw new InputException("A step must lie inside the record.");
        }
        overrule("Place a step", overrules -> overrules.withStep(timeS));
    }

    /** Takes back the trust in a stretch, or the step at a stretch of no length. */
    public void withdraw(Range stretchS) {
        overrule("Take back an overruling", overrules -> overrules.without(stretchS));
    }

    private void overrule(String label, UnaryOperator<Overrules> change) {
        desk.edit(label, choose(choices -> choices.withOverrules(change.apply(choices.overrules()))));
    }

    public void review(Review verdict) {
        List<Integer> passes = selected();
        String label = "Mark " + (passes.size() > 1 ? passes.size() + " passes " : "") + "as " + verdict.label();
        if (verdict == Review.ACCEPTED) {
            desk.edit(label, session -> new Acceptances(desk.subject()).accept(passes));
        } else {
            editSelected(label, entry -> entry.withReview(verdict));
        }
        if (!passes.isEmpty()) {
            desk.say(verdictOn(passes, verdict));
        }
    }

    private static String verdictOn(List<Integer> passes, Review verdict) {
        return passes.size() == 1
                ? Pass.name(passes.get(0)) + " is " + verdict.label() + "."
                : Words.count(passes.size(), "pass", "passes") + " are " + verdict.label() + ": "
                        + Words.firstOf(passes.stream().sorted().map(Pass::name).toList(), 6) + ".";
    }

    /** The next pass is found first, because the verdict may move this one in the list. */
    public void reviewAndMoveOn(Review verdict) {
        Set<Integer> judged = Set.copyOf(desk.selectedPasses());
        OptionalInt next = IntStream.rangeClosed(1, judged.size())
                .mapToObj(desk::neighbour)
                .flatMapToInt(OptionalInt::stream)
                .filter(pass -> !judged.contains(pass))
                .findFirst();
        review(verdict);
        next.ifPresentOrElse(
                desk::select, () -> desk.say(desk.messageProperty().getValue() + " No pass follows in the list."));
    }

    /** Typing is one step until the pass or the focus changes. */
    public void note(String text) {
        int pass = desk.pass();
        desk.continueEdit("Edit the note", session -> session.withEntry(pass, entry -> entry.withNote(text)));
    }

    public void settings(String label, boolean allPasses, UnaryOperator<Settings> change) {
        int pass = desk.pass();
        desk.edit(
                label + (allPasses ? " of all passes" : ""),
                session -> allPasses ? session.withSettings(change) : session.withSettingsOf(pass, change));
    }

    /** Overlays the other selected passes; or, if only one is selected, pins it or unpins it. */
    public void overlay() {
        Set<Integer> overlays = new TreeSet<>(desk.session().views().display().overlays());
        List<Integer> selected = desk.selectedPasses();
        if (!overlays.addAll(selected)) {
            selected.forEach(overlays::remove);
        }
        int most = PassDisplay.MOST_OVERLAYS;
        desk.view(views -> views.withDisplay(
                display -> display.withOverlays(overlays.stream().limit(most).toList())));
        desk.say(
                overlays.isEmpty()
                        ? "No pass is overlaid."
                        : "Overlaid on the other passes: "
                                + overlays.stream().limit(most).map(Pass::name).collect(Collectors.joining(", "))
                                + (overlays.size() > most ? " (" + most + " at most)." : "."));
    }

    private Choices choices() {
        return desk.session().entry(desk.pass()).choices();
    }

    private UnaryOperator<Session> choose(UnaryOperator<Choices> change) {
        int pass = desk.pass();
        return session -> session.withChoices(pass, change);
    }

    private List<Integer> selected() {
        return desk.selectedPasses().stream()
                .filter(pass -> desk.workbook().numbers().contains(pass))
                .toList();
    }

    private void editSelected(String label, UnaryOperator<PassEntry> change) {
        List<Integer> passes = selected();
        desk.edit(
                label,
                session -> session.withEntries(passes.stream()
                        .collect(Collectors.toMap(pass -> pass, pass -> change.apply(session.entry(pass))))));
    }
}
