package dragpass.study;

import dragpass.api.Internal;
import dragpass.calibration.Calibration;
import dragpass.files.Progress;
import dragpass.reduction.Choices;
import dragpass.reduction.Reduction;
import dragpass.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;

/**
 * A workbook under one session: what every figure and read-out is drawn from. Each part is worked out when it is first
 * asked for, and remembered while its choices stay the same.
 */
public record Subject(Workbook workbook, Session session, Progress progress) {

    public Subject(Workbook workbook, Session session) {
        this(workbook, session, Progress.NONE);
    }

    /** The same with another pass selected. */
    public Subject withPass(int pass) {
        return new Subject(workbook, session.withViews(session.views().withPass(pass)), progress);
    }

    /** The selected pass, or the first if the session selects none that is there; 0 if the input has no passes. */
    public int pass() {
        Integer selected = session.views().pass();
        SortedSet<Integer> numbers = workbook.numbers();
        return selected != null && numbers.contains(selected) ? selected : numbers.isEmpty() ? 0 : numbers.first();
    }

    public boolean simulated() {
        return workbook.dataset().simulated();
    }

    public Memo memo() {
        return workbook.memo();
    }

    @Internal
    public Calibration calibration() {
        return workbook.calibration(session, progress);
    }

    public Study study() {
        return memo().get("study", session, () -> workbook.study(session, progress));
    }

    /**
     * The selected pass, reduced.
     *
     * @throws InputException if it has no samples, or cannot be reduced
     */
    public Reduction reduction() {
        return reduced("selected", pass());
    }

    /** The selected pass with automatic windows and nothing excluded, if the analyst has chosen otherwise. */
    public Optional<Reduction> automatic() {
        Reduction chosen = reduction();
        Choices automatic = chosen.choices().withAutomaticWindows().withExcluded(List.of());
        return automatic.equals(chosen.choices())
                ? Optional.empty()
                : Optional.of(memo().get(
                                "automatic",
                                List.of(
                                        pass(),
                                        chosen.settings(),
                                        automatic,
                                        chosen.reducer().calibration()),
                                () -> chosen.reducer().reduce(automatic)));
    }

    /** The overlaid passes, apart from the selected one and any that gave no result. */
    public List<Reduction> overlays() {
        List<Reduction> overlays = new ArrayList<>();
        for (int number : session.views().display().overlays()) {
            if (number != pass()
                    && workbook.hasSamples(number)
                    && workbook.outcome(session, number).isPresent()) {
                overlays.add(reduced("overlay " + overlays.size(), number));
            }
        }
        return overlays;
    }

    private Reduction reduced(String slot, int number) {
        return memo().get(
                        slot,
                        List.of(
                                number,
                                session.settingsOf(number),
                                session.entry(number).choices(),
                                calibration()),
                        () -> workbook.reduce(session, number));
    }
}
