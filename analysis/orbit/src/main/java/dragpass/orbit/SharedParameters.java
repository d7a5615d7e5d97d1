package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import java.util.List;
import java.util.function.Consumer;

/** Finds the parameters that some arcs are to share, each with one a priori value. */
final class SharedParameters {
    private SharedParameters() {}

    /** A value or a sigma comes from the choices, else from the first arc that gives it, else from the first arc's model. */
    static List<Parameter> of(
            List<ArcFile> arcs, Variant choices, Sharing sharing, Consumer<String> warnings, Progress progress) {
        List<Variant> variants =
                arcs.stream().map(arc -> choices.over(arc.variant())).toList();
        Variant given = variants.stream().reduce(Variant::over).orElseThrow();
        List<Parameter> shared = new ArcFit(arcs.get(0), choices, progress)
                .plan().parameters().stream()
                        .filter(one -> sharing.covers(one.name()))
                        .map(one -> Parameter.of(one.name(), one.remark(), one.aPriori(), given)
                                .freed())
                        .toList();
        for (String name : sharing.names()) {
            if (shared.stream().noneMatch(one -> Variant.covers(name, one.name()))) {
                throw new InputException(
                        arcs.get(0).file(),
                        "has no " + name + " to share: its spacecraft has "
                                + Words.count(arcs.get(0).craft().plates().size(), "plate", "plates"));
            }
        }
        for (Parameter one : shared) {
            if (variants.stream()
                            .flatMap(variant -> Variant.find(variant.values(), one.name()).stream())
                            .distinct()
                            .count()
                    > 1) {
                warnings.accept(
                        "The arcs give different a priori values of " + one.name() + ", and the first was taken.");
            }
        }
        if (shared.stream().anyMatch(one -> one.kind() == Unknown.SPECULAR || one.kind() == Unknown.DIFFUSE)) {
            for (ArcFile arc : arcs) {
                if (!arc.craft().plates().equals(arcs.get(0).craft().plates())) {
                    throw new InputException(
                            arc.file(),
                            "has other plates than " + arcs.get(0).file().getFileName()
                                    + ", so they cannot share a reflectivity");
                }
            }
        }
        return shared;
    }
}
