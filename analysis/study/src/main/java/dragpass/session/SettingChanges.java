package dragpass.session;

import dragpass.api.Internal;
import dragpass.reduction.Settings;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the settings that differ. It walks their records, so that a new setting cannot go unreported. */
@Internal
public final class SettingChanges {
    private SettingChanges() {}

    public static List<String> between(Settings before, Settings now) {
        List<String> changes = new ArrayList<>();
        compare("", before, now, changes);
        return changes;
    }

    private static void compare(String name, @Nullable Object before, @Nullable Object now, List<String> changes) {
        if (before instanceof Record && now instanceof Record) {
            for (RecordComponent part : now.getClass().getRecordComponents()) {
                try {
                    compare(
                            name + " "
                                    + part.getName().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT),
                            part.getAccessor().invoke(before),
                            part.getAccessor().invoke(now),
                            changes);
                } catch (ReflectiveOperationException impossible) {
                    throw new LinkageError("the settings' records are public", impossible);
                }
            }
        } else if (!Objects.equals(before, now)) {
            changes.add(name.substring(1, 2).toUpperCase(Locale.ROOT) + name.substring(2) + ": " + words(now));
        }
    }

    private static String words(@Nullable Object value) {
        if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        if (value instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return value == null
                ? "as in the input"
                : String.valueOf(value instanceof Path file ? file.getFileName() : value);
    }
}
