package dragpass.orbittab;

import dragpass.controls.Page;
import javafx.scene.control.Label;

final class ExospherePage {
    static final Page PAGE = new Page("orbit/exosphere", "Exosphere", bench -> new Label());

    private ExospherePage() {}
}
