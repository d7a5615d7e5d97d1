package dragpass.session;

import dragpass.arcfile.Sharing;
import dragpass.arcfile.Variant;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How orbit arcs are fitted.
 *
 * @param arcs further arc files, beyond any that the input is
 * @param variant laid over every arc file's own choices
 * @param comparedWith the choices of a second solution, if one is wanted
 * @param joint what the arcs share, if they are solved together
 */
public record OrbitChoices(
        List<Path> arcs,
        Variant variant,
        @Nullable Variant comparedWith,
        @Nullable Sharing joint) {
    public static final OrbitChoices INITIAL = new OrbitChoices(List.of(), Variant.NONE, null);

    public OrbitChoices {
        arcs = arcs.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
        joint = joint == null || joint.names().isEmpty() ? null : joint;
    }

    public OrbitChoices(List<Path> arcs, Variant variant, @Nullable Variant comparedWith) {
        this(arcs, variant, comparedWith, null);
    }

    /** Null, or nothing to share, fits each arc alone. */
    public OrbitChoices withJoint(@Nullable Sharing shared) {
        return new OrbitChoices(arcs, variant, comparedWith, shared);
    }

    public OrbitChoices withArcs(List<Path> more) {
        return new OrbitChoices(Stream.concat(arcs.stream(), more.stream()).toList(), variant, comparedWith, joint);
    }

    public OrbitChoices withoutArc(Path file) {
        return new OrbitChoices(arcs.stream().filter(arc -> !arc.equals(file)).toList(), variant, comparedWith, joint);
    }

    public OrbitChoices withVariant(UnaryOperator<Variant> change) {
        return new OrbitChoices(arcs, change.apply(variant), comparedWith, joint);
    }

    public OrbitChoices withComparison(@Nullable Variant other) {
        return new OrbitChoices(arcs, variant, other, joint);
    }
}
