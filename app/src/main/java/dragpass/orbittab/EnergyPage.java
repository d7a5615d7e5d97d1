package dragpass.orbittab;

import dragpass.controls.Page;
import javafx.scene.control.Label;

final class EnergyPage {
    static final Page PAGE = new Page("orbit/energy", "Energy loss", bench -> new Label());

    private EnergyPage() {}
}
