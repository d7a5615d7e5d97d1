package dragpass.orbit;

import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.numeric.Estimate;

/**
 * One parameter of an arc, in the unit of its kind.
 *
 * @param remark the time or the station that it belongs to
 */
public record Parameter(String name, String remark, Estimate aPriori, boolean estimated) {
    public Unknown kind() {
        return Unknown.of(name);
    }

    static Parameter of(String name, String remark, Estimate usual, Variant variant) {
        return new Parameter(
                name,
                remark,
                new Estimate(
                        Variant.find(variant.values(), name).orElse(usual.value()),
                        Variant.find(variant.sigmas(), name).orElse(usual.sigma())),
                variant.estimates(name));
    }

    static Parameter usual(String name, String remark, Variant variant) {
        return of(
                name,
                remark,
                new Estimate(Unknown.of(name).usualValue(), Unknown.of(name).usualSigma()),
                variant);
    }

    Parameter freed() {
        return new Parameter(name, remark, aPriori, true);
    }

    Parameter heldUnless(boolean free) {
        return new Parameter(name, remark, aPriori, estimated && free);
    }
}
