package dragpass.orbittab;

import dragpass.arcfile.Sharing;
import dragpass.arcfile.Unknown;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.session.Session;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Chooses what the arcs share in a joint solution. */
final class SharingForm {
    /** Those of Lemoine's Table 2. Any other is typed. */
    private static final List<Unknown> USUAL =
            List.of(Unknown.GM, Unknown.K2, Unknown.SEASONAL_C20, Unknown.SEASONAL_C30);

    private final Bench bench;
    private final Form form = new Form();

    SharingForm(Bench bench) {
        this.bench = bench;
        form.heading("Solve the arcs together for");
        form.wide(VariantForm.pairs(USUAL.stream().map(this::check).toList()));
        form.row("And for", others());
    }

    Form form() {
        return form;
    }

    private static List<String> names(Session session) {
        Sharing sharing = session.orbit().joint();
        return sharing == null ? List.of() : sharing.names();
    }

    private static boolean isUsual(String name) {
        return USUAL.stream().anyMatch(kind -> kind.code().equals(name));
    }

    private void share(Predicate<String> kept, List<String> added) {
        bench.attempt(() -> {
            Sharing sharing = new Sharing(
                    Stream.concat(names(bench.desk().session()).stream().filter(kept), added.stream())
                            .toList());
            bench.desk().edit("Joint solution", session -> session.withOrbit(orbit -> orbit.withJoint(sharing)));
        });
    }

    private CheckBox check(Unknown kind) {
        CheckBox box = Controls.check(
                bench.desk(),
                kind.label(),
                session -> names(session).contains(kind.code()),
                on -> share(name -> !name.equals(kind.code()), on ? List.of(kind.code()) : List.of()));
        box.setId("share-" + kind.code());
        return box;
    }

    private TextField others() {
        String purpose =
                "Further shared parameters: a plate's reflectivity by its place in the list, or c30 for a constant beside the seasonal terms";
        TextField field = new TextField();
        field.setId("share-others");
        field.setPromptText("specular_7, diffuse_8");
        field.setAccessibleText(purpose);
        field.setTooltip(new Tooltip(purpose));
        HBox.setHgrow(field, Priority.ALWAYS);
        Function<Session, String> text = session ->
                names(session).stream().filter(name -> !isUsual(name)).collect(Collectors.joining(", "));
        Runnable commit = () -> {
            if (!field.getText().equals(text.apply(bench.desk().session()))) {
                share(SharingForm::isUsual, List.of(field.getText().split("[,;\\s]+", -1)));
                field.setText(text.apply(bench.desk().session()));
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        bench.desk().follow(text, field::setText);
        return field;
    }
}
