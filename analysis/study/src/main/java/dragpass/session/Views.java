package dragpass.session;

import dragpass.numeric.Range;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is on screen. It is saved with the session, but changing it is not an edit.
 *
 * @param pass the selected pass; null for the first
 * @param zooms the range in view, by the name of an axis; densities in kg/km³
 */
public record Views(
        String tab,
        @Nullable Integer pass,
        PassDisplay display,
        CampaignDisplay campaign,
        OrbitDisplay orbit,
        Listing listing,
        SortedMap<String, Range> zooms,
        DensityUnit densityUnit) {
    public static final Views INITIAL = new Views(
            "pass",
            null,
            PassDisplay.INITIAL,
            CampaignDisplay.INITIAL,
            OrbitDisplay.INITIAL,
            new Listing("", "pass", false),
            new TreeMap<>());

    public Views {
        zooms = Collections.unmodifiableSortedMap(new TreeMap<>(zooms));
    }

    public Views(
            String tab,
            @Nullable Integer pass,
            PassDisplay display,
            CampaignDisplay campaign,
            OrbitDisplay orbit,
            Listing listing,
            SortedMap<String, Range> zooms) {
        this(tab, pass, display, campaign, orbit, listing, zooms, DensityUnit.KG_KM3);
    }

    /**
     * How the pass list is filtered and sorted.
     *
     * @param order {@code attention}, or the column of a result
     */
    public record Listing(String filter, String order, boolean descending) {}

    public Views withTab(String value) {
        return new Views(value, pass, display, campaign, orbit, listing, zooms, densityUnit);
    }

    public Views withPass(int value) {
        return new Views(tab, value, display, campaign, orbit, listing, zooms, densityUnit);
    }

    public Views withDisplay(UnaryOperator<PassDisplay> change) {
        return new Views(tab, pass, change.apply(display), campaign, orbit, listing, zooms, densityUnit);
    }

    public Views withCampaign(UnaryOperator<CampaignDisplay> change) {
        return new Views(tab, pass, display, change.apply(campaign), orbit, listing, zooms, densityUnit);
    }

    public Views withOrbit(UnaryOperator<OrbitDisplay> change) {
        return new Views(tab, pass, display, campaign, change.apply(orbit), listing, zooms, densityUnit);
    }

    public Views withListing(Listing value) {
        return new Views(tab, pass, display, campaign, orbit, value, zooms, densityUnit);
    }

    /** With one axis zoomed, or back to automatic if the range is null. */
    public Views withZoom(String axis, @Nullable Range range) {
        SortedMap<String, Range> changed = new TreeMap<>(zooms);
        changed.compute(axis, (name, before) -> range);
        return new Views(tab, pass, display, campaign, orbit, listing, changed, densityUnit);
    }

    public Views withDensityUnit(DensityUnit value) {
        return new Views(tab, pass, display, campaign, orbit, listing, zooms, value);
    }
}
