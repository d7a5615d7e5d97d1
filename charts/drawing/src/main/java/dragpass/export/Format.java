package dragpass.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a figure can be exported as. */
public enum Format {
    PDF,
    SVG,
    PNG,
    /** The plotted numbers. */
    CSV;

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Format> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .findFirst();
    }
}
