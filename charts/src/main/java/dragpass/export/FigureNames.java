package dragpass.export;

import dragpass.catalogue.Catalogue;
import dragpass.plots.FigureKind;
import java.util.Optional;

/** The names by which commands know the figures. Where a figure of one pass shares its name with another, it has a prefix. */
public final class FigureNames {
    private FigureNames() {}

    public static String of(FigureKind kind) {
        boolean shared = Catalogue.ALL.stream()
                        .filter(other -> other.name().equals(kind.name()))
                        .count()
                > 1;
        return (shared && kind.scope() == FigureKind.Scope.PASS ? "pass-" : "") + kind.name();
    }

    public static Optional<FigureKind> find(String name) {
        return Catalogue.ALL.stream()
                .filter(kind -> of(kind).equalsIgnoreCase(name))
                .findFirst();
    }
}
