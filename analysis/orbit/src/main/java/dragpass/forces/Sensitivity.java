package dragpass.forces;

import dragpass.api.Internal;
import dragpass.arcfile.Unknown;

/**
 * A value within the {@link Forces} whose partials are wanted: GM in km³/s², or a reflectivity under a radiation scale of 1.
 *
 * @param plate counted from 0
 */
@Internal
public record Sensitivity(Unknown kind, int plate) {}
