package dragpass.inspector;

import dragpass.aerotab.ErrorsTab;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.desk.CursorReadout;
import dragpass.desk.Desk;
import dragpass.numeric.Digits;
import dragpass.passtab.PassTab;
import dragpass.plots.FigureKind;
import dragpass.session.Views;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Pass;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The numbers and choices of the selected pass. */
public final class Inspector extends VBox {
    private static final double WIDTH_PX = 316;

    public Inspector(Bench bench) {
        Desk desk = bench.desk();
        getStyleClass().add("inspector");
        setMinWidth(WIDTH_PX);
        setPrefWidth(WIDTH_PX);

        Label name = Controls.label("", "pass-name");
        name.setId("pass-name");
        name.setMinWidth(USE_PREF_SIZE);
        Label when = Controls.label("", "muted");
        Label where = Controls.paragraph("", "muted");
        HBox title = new HBox(name, when, Controls.spacer());
        title.getStyleClass().add("row");

        VBox header = new VBox(title, where);
        header.getStyleClass().add("inspector-header");

        boolean hasSamples = !desk.workbook().dataset().passes().isEmpty();
        WindowsSection windows = new WindowsSection(bench);
        Controls.show(windows, hasSamples);
        ResultsSection results = new ResultsSection();
        FaultsSection faults = new FaultsSection(bench);
        LegsSection legs = new LegsSection(bench);
        TabPane pages = new TabPane(new Tab("Results", page(windows, results, faults)));
        if (hasSamples) {
            // Its many controls are made when they are first seen, so that the window opens sooner.
            Tab settings = new Tab("Settings");
            settings.setOnSelectionChanged(event -> {
                if (settings.getContent() == null) {
                    settings.setContent(page(new SettingsForm(bench).node()));
                }
            });
            pages.getTabs().addAll(new Tab("Legs", page(legs)), settings);
        }
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(pages, Priority.ALWAYS);
        getChildren().addAll(header, pages, new ReviewSection(desk));

        // Only the page in view follows a drag.
        ObjectProperty<Optional<Inspection>> latest = new SimpleObjectProperty<>(Optional.empty());
        Runnable showPage = () -> latest.get().ifPresent(inspection -> {
            if (pages.getSelectionModel().getSelectedIndex() == 0) {
                windows.show(inspection);
                results.show(inspection);
                faults.show(inspection);
            } else {
                legs.show(inspection);
            }
        });
        pages.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> showPage.run());
        desk.watch(FigureKind.Scope.PASS, Inspector::isShown, Inspection::of, inspection -> {
            name.setText(Pass.name(inspection.pass()));
            when.setText(inspection
                    .outcome()
                    .map(outcome -> outcome.point().epoch().toSeconds() + " UTC")
                    .orElse(""));
            where.setText(inspection.outcome().map(Inspector::where).orElse(""));
            latest.set(Optional.of(inspection));
            showPage.run();
        });
    }

    public static boolean isShown(Views views) {
        return views.tab().equals(PassTab.PAGE.name()) || ErrorsTab.showsBudget(views);
    }

    private static String where(Outcome outcome) {
        DensityPoint point = outcome.point();
        return Digits.fixed(point.place().altitudeKm(), 2) + " km  "
                + CursorReadout.position(point.place(), point.localTimeH()) + "  Ls "
                + Digits.fixed(Quantity.LS.of(outcome).value(), 1) + "°";
    }

    private static Node page(Node... sections) {
        VBox content = new VBox(sections);
        content.getStyleClass().add("inspector-page");
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        // The skin keeps a picture of the page, which every move of a drag would have to make again.
        scroller.skinProperty()
                .addListener(property -> scroller.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroller;
    }
}
