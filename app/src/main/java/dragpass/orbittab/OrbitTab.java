package dragpass.orbittab;

import dragpass.controls.Page;
import java.util.List;

/** Density from the orbit itself. */
public final class OrbitTab {
    public static final Page PAGE = new Page(
            "orbit",
            "Orbit drag",
            bench -> Page.tabs(bench, List.of(EnergyPage.PAGE, DeterminationPage.PAGE, ExospherePage.PAGE)));

    private OrbitTab() {}
}
