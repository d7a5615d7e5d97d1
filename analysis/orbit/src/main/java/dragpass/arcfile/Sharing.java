package dragpass.arcfile;

import dragpass.api.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters that a joint solution shares among its arcs, by name or by kind.  */
public record Sharing(List<String> names) {

    /** @throws IllegalArgumentException for a name that is not of Mars or of the spacecraft */
    public Sharing {
        names = names.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        for (String name : names) {
            if (!Unknown.of(name).isOfModel()) {
                throw new IllegalArgumentException(name + " belongs to one arc; those that arcs can share are "
                        + Arrays.stream(Unknown.values())
                                .filter(Unknown::isOfModel)
                                .map(Unknown::code)
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    /** A zonal harmonic brings its seasonal terms with it. */
    public boolean covers(String parameter) {
        return families().anyMatch(family -> Variant.covers(family, parameter));
    }

    private Stream<String> families() {
        return names.stream()
                .flatMap(name -> name.matches("c[23]0") ? Stream.of(name, "seasonal_" + name) : Stream.of(name));
    }

    /** Holds what is shared, and also an arc's own correction to a harmonic, which would take up the seasonal terms. */
    @Internal
    public Variant held() {
        Variant variant = Variant.NONE;
        for (String family : families().toList()) {
            variant = variant.withEstimate(family, false)
                    .withEstimate(family.replaceFirst("^seasonal_(c[23]0).*", "$1"), false);
        }
        return variant;
    }
}
