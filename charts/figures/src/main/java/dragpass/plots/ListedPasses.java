package dragpass.plots;

import dragpass.api.Internal;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.files.InputException;
import dragpass.study.PassFilter;
import dragpass.study.Subject;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the list's filter does to a figure, where the session lets it limit the plots. */
@Internal
public final class ListedPasses {
    private ListedPasses() {}

    /** For a figure that is made from the listed passes alone, and has to say so. */
    public static Figure made(Subject subject, Function<Subject, Figure> content) {
        Optional<Set<Integer>> listed = PassFilter.limiting(subject);
        if (listed.filter(Set::isEmpty).isPresent()) {
            throw new InputException("No pass meets the list's filter, " + filter(subject) + "."
                    + (filter(subject).matches("(?i).*\\bnew\\b.*")
                            ? " Only the list knows which passes are new: use the range below instead."
                            : ""));
        }
        Figure figure = content.apply(subject);
        return listed.isEmpty() ? figure : noted(figure, "Only passes listed by " + filter(subject));
    }

    /** For any other: the points of unlisted passes are taken out, and what was worked out from them stays. */
    static Figure thinned(Subject subject, Figure figure) {
        // The rows of orbit fits are numbered apart from the passes.
        if (!(figure instanceof Plot plot) || !subject.session().orbit().arcs().isEmpty()) {
            return figure;
        }
        return PassFilter.limiting(subject)
                .map(listed -> plot.withLayers(layers ->
                        layers.stream().map(layer -> thinned(layer, listed)).toList()))
                .filter(limited -> !limited.equals(plot))
                .map(limited -> noted(
                        limited,
                        "Points only for passes listed by " + filter(subject) + "; lines and statistics are of all"))
                .orElse(figure);
    }

    private static Layer thinned(Layer layer, Set<Integer> listed) {
        if (layer instanceof Layer.Points points && points.origin() != null) {
            Origin origin = points.origin();
            return new Layer.Points(
                    points.label(),
                    points.ink(),
                    points.symbol(),
                    points.x(),
                    points.y().where(i -> listed.contains((int) origin.pass().get(i))),
                    points.sigmaY(),
                    origin);
        }
        return layer;
    }

    private static String filter(Subject subject) {
        return "“" + subject.session().views().listing().filter().strip() + "”";
    }

    private static Figure noted(Figure figure, String note) {
        Caption caption = figure.caption();
        Caption longer = new Caption(
                caption.title(),
                Stream.concat(caption.notes().stream(), Stream.of(note)).toList(),
                caption.simulated());
        return figure instanceof Plot plot ? plot.withCaption(longer) : ((TrackMap) figure).withCaption(longer);
    }
}
