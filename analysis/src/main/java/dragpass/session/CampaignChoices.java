package dragpass.session;

public record CampaignChoices() {
    public static final CampaignChoices INITIAL = new CampaignChoices();
}
