package dragpass.inspector;

import dragpass.controls.Controls;
import java.util.List;
import javafx.scene.layout.VBox;

/** Short sentences, coloured by how much they matter. */
final class Remarks extends VBox {
    /** Its urgency is on the scale of the flags. */
    record Remark(String text, int urgency) {}

    private List<Remark> shown = List.of();

    Remarks() {
        getStyleClass().add("remarks");
        Controls.show(this, false);
    }

    void show(List<Remark> remarks) {
        if (!remarks.equals(shown)) {
            shown = remarks;
            getChildren()
                    .setAll(remarks.stream()
                            .map(remark -> Controls.paragraph(
                                    remark.text(),
                                    remark.urgency() > 1 ? "alarm" : remark.urgency() == 1 ? "caution" : "muted"))
                            .toList());
            Controls.show(this, !remarks.isEmpty());
        }
    }
}
