package dragpass.cli;

import dragpass.atmosphere.SolarFlux;
import dragpass.atmosphere.TableAtmosphere;
import dragpass.session.CampaignChoices;
import dragpass.session.ExosphereChoices;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Whereabouts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The outside models that results are compared with. Each is read at once, so that a bad file stops the command. */
final class ModelOptions {
    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "A reference atmosphere: Mars-GRAM output, or a table of altitude and density.")
    private @Nullable Path reference;

    @Option(
            names = "--solar-flux",
            paramLabel = "FILE",
            description = "A CelesTrak space weather file, for the exosphere.")
    private @Nullable Path solarFlux;

    /** The files that these options replace need not be where a session says. */
    Whereabouts replacedIn(Path input) {
        if ((reference == null && solarFlux == null) || !SessionFile.isNamedAsOne(input) || Files.isDirectory(input)) {
            return Whereabouts.UNCHANGED;
        }
        Session stored = SessionFile.read(input).session();
        Set<Path> replaced = new HashSet<>(stored.namedFiles());
        applyTo(stored).namedFiles().forEach(replaced::remove);
        return new Whereabouts(Map.of(), replaced);
    }

    Session applyTo(Session session) {
        Session changed = session;
        if (reference != null) {
            TableAtmosphere.read(reference);
            changed = changed.withCampaign(choices -> choices.withReference(
                    new CampaignChoices.Reference(reference, choices.reference().offsetKm())));
        }
        if (solarFlux != null) {
            SolarFlux.read(solarFlux);
            Path file = solarFlux.toAbsolutePath().normalize();
            changed = changed.withExosphere(choices -> choices.withFlux(new ExosphereChoices.Flux(
                    file, choices.flux().constantSfu(), choices.flux().rejectBursts())));
        }
        return changed;
    }
}
