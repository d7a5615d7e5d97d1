package dragpass.figure;

import dragpass.numeric.Range;
import org.jspecify.annotations.Nullable;

/**
 * The part of a figure that is in view. A null range leaves that direction as the figure has it. On a plot the ranges
 * are in the axes' units; on a map they are in projected coordinates, where the whole map spans -1 to 1.
 */
public record Zoom(@Nullable Range x, @Nullable Range y) {
    public static final Zoom NONE = new Zoom(null, null);
}
