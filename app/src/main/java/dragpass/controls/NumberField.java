package dragpass.controls;

import dragpass.desk.TypedNumber;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for one number. Enter, or leaving it, commits; a refused value is marked, and the old one comes back. */
public final class NumberField extends TextField {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private static final int MANY_DECIMALS = 9;

    private final int decimals;
    private String shown = "";

    /**
     * A field that is empty until it is shown a number.
     *
     * @param typed given NaN if the field was emptied; it may refuse by throwing, as {@link Bench#attempt} describes
     */
    public NumberField(Bench bench, String purpose, int decimals, DoubleConsumer typed) {
        this.decimals = decimals;
        getStyleClass().add("number-field");
        setAccessibleText(purpose);
        setTooltip(new Tooltip(purpose));
        Runnable commit = () -> {
            String text = getText();
            if (!text.equals(shown)) {
                setText(shown);
                pseudoClassStateChanged(
                        REFUSED,
                        !bench.attempt(() -> typed.accept(text.isBlank() ? Double.NaN : TypedNumber.parse(text))));
            }
        };
        setOnAction(event -> commit.run());
        focusedProperty().addListener((property, before, focused) -> {
            pseudoClassStateChanged(REFUSED, false);
            if (!focused) {
                commit.run();
            }
        });
        // Half-typed text must not land on a pass that is selected later.
        bench.desk().follow(session -> Optional.ofNullable(session.views().pass()), pass -> {
            if (!shown.equals(getText())) {
                setText(shown);
            }
        });
    }

    /** NaN empties the field. */
    public void show(double value) {
        String text = Double.isNaN(value) ? "" : text(BigDecimal.valueOf(value));
        if (!text.equals(shown)) {
            shown = text;
            setText(text);
            pseudoClassStateChanged(REFUSED, false);
        }
    }

    /** A field that has decimals to spare, as one for a density in any unit does, writes a tiny number with an exponent. */
    private String text(BigDecimal value) {
        return decimals >= MANY_DECIMALS && value.signum() != 0 && Math.abs(value.doubleValue()) < 1e-4
                ? String.format(Locale.ROOT, "%.8e", value).replaceFirst("\\.?0*e-0*", "e-")
                : value.setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Up and Down change the number by one step, or by ten with Shift. */
    public void onStep(DoubleConsumer steps) {
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                steps.accept((event.getCode() == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? 10 : 1));
                event.consume();
            }
        });
    }
}
