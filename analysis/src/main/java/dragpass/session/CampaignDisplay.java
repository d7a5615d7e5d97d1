package dragpass.session;

public record CampaignDisplay() {
    public static final CampaignDisplay INITIAL = new CampaignDisplay();
}
