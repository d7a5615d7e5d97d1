package dragpass.orbittab;

import dragpass.controls.Page;
import javafx.scene.control.Label;

final class DeterminationPage {
    static final Page PAGE = new Page("orbit/determination", "Orbit determination", bench -> new Label());

    private DeterminationPage() {}
}
