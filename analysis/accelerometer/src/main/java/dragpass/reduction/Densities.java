package dragpass.reduction;

import dragpass.density.Profile;
import dragpass.density.Smoothing;

/**
 * A profile and its running means.
 *
 * @param sevenSecond what the loads and the mapping use, whatever the settings call the shorter mean
 */
record Densities(Source.Density unsmoothed, Profile shorter, Profile longer, Profile sevenSecond) {

    static Densities of(Source.Density unsmoothed, Settings.Smoothings smoothings, boolean presmoothed) {
        Profile profile = unsmoothed.profile();
        Profile shorter = smoothings.shorter().applyTo(profile);
        Profile sevenSecond = presmoothed
                ? profile
                : smoothings.shorter().equals(Smoothing.MEAN_7_S) ? shorter : Smoothing.MEAN_7_S.applyTo(profile);
        return new Densities(unsmoothed, shorter, smoothings.longer().applyTo(profile), sevenSecond);
    }

    Profile profile() {
        return unsmoothed.profile();
    }

    Profile series(Settings.Series which) {
        return switch (which) {
            case UNSMOOTHED -> profile();
            case SHORTER -> shorter;
            case LONGER -> longer;
        };
    }
}
