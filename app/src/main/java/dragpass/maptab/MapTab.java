package dragpass.maptab;

import dragpass.controls.Page;
import javafx.scene.control.Label;

public final class MapTab {
    public static final Page PAGE = new Page("map", "Polar map", bench -> new Label());

    private MapTab() {}
}
