package dragpass.campaigntab;

import dragpass.controls.Page;
import javafx.scene.control.Label;

public final class CampaignTab {
    public static final Page PAGE = new Page("campaign", "Campaign", bench -> new Label());

    private CampaignTab() {}
}
