package dragpass.session;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.reduction.Choices;
import dragpass.reduction.Settings;
import dragpass.screening.Overrules;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A pass's choices in words. */
@Internal
public final class ChoiceWords {
    private ChoiceWords() {}

    /** A phrase for each choice, always in the same order, so that two lists can be set side by side. */
    public static List<String> of(Choices choices) {
        List<String> words = new ArrayList<>();
        for (Leg leg : Leg.values()) {
            Choices.OnLeg chosen = choices.on(leg);
            words.add(leg.label() + " window " + (chosen.windowOff() ? "off" : range(chosen.windowS(), " s")));
            words.add(leg.label() + " fit " + range(chosen.fitRangeKm(), " km"));
        }
        words.add(
                choices.excludedS().isEmpty()
                        ? "nothing excluded"
                        : choices.excludedS().stream()
                                .map(stretchS -> range(stretchS, " s"))
                                .collect(Collectors.joining(", ", "excluded ", "")));
        Overrules overrules = choices.overrules();
        words.add(
                overrules.trustedS().isEmpty()
                        ? "no mark overruled"
                        : overrules.trustedS().stream()
                                .map(stretchS -> range(stretchS, " s"))
                                .collect(Collectors.joining(", ", "taken as sound ", "")));
        words.add(
                overrules.stepsS().isEmpty()
                        ? "no step placed"
                        : overrules.stepsS().stream()
                                .map(atS -> Digits.fixed(atS, 1) + " s")
                                .collect(Collectors.joining(", ", "bias step at ", "")));
        return words;
    }

    /** The phrases of the choices and settings in which a pass differs from another choice of them. */
    public static List<String> against(
            Choices choices, Settings settings, Choices otherChoices, Settings otherSettings) {
        List<String> words = of(choices);
        words.removeAll(of(otherChoices));
        words.addAll(SettingChanges.between(otherSettings, settings));
        return words;
    }

    private static String range(@Nullable Range range, String unit) {
        return range == null ? "automatic" : Words.range(range, 1) + unit;
    }
}
