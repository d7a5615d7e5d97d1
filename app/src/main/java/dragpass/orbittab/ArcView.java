package dragpass.orbittab;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Variant;
import dragpass.arcs.ArcFits;
import dragpass.arcs.FitSummary;
import dragpass.files.InputException;
import dragpass.orbit.Joint;
import dragpass.orbit.Solution;
import dragpass.session.OrbitChoices;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the controls of the page show, worked out off the UI thread.
 *
 * @param labels one for each arc
 * @param selected −1 if there are none
 * @param own the selected arc file's own choices
 * @param outstanding the fits that are still to be made
 * @param beforeAndAfter empty without a joint solution
 */
record ArcView(
        List<Path> files,
        List<String> labels,
        int selected,
        OrbitChoices choices,
        Variant own,
        Optional<Solution> solution,
        Optional<Solution> comparison,
        int outstanding,
        Optional<Joint> joint,
        List<FitSummary> beforeAndAfter) {
    static ArcView of(Subject subject) {
        ArcFits fits = new ArcFits(subject);
        Optional<Path> file = fits.selected();
        return new ArcView(
                fits.files(),
                fits.files().stream()
                        .map(arc -> ArcFile.nameOf(arc) + " ("
                                + fits.solution(arc).map(ArcView::state).orElse("not fitted") + ")")
                        .toList(),
                file.map(fits.files()::indexOf).orElse(-1),
                subject.session().orbit(),
                file.map(ArcView::own).orElse(Variant.NONE),
                file.flatMap(fits::solution),
                file.flatMap(fits::comparison),
                fits.outstanding(),
                fits.joint(),
                fits.convergedJoint()
                        .map(joint -> FitSummary.beforeAndAfter(fits.alone(), joint))
                        .orElse(List.of()));
    }

    private static String state(Solution arc) {
        return arc.status().label() + (arc.converged() && !arc.warnings().isEmpty() ? ", with warnings" : "");
    }

    private static Variant own(Path file) {
        try {
            return ArcFile.read(file).variant();
        } catch (InputException reportedByTheFit) {
            return Variant.NONE;
        }
    }

    Variant inForce() {
        return choices.variant().over(own);
    }
}
