package dragpass.trends;

import dragpass.plots.FigureKind;
import java.util.List;

public final class CampaignFigures {
    public static final List<FigureKind> ALL = List.of();

    private CampaignFigures() {}
}
