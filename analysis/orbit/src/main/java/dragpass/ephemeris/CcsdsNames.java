package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.Locale;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;

/**
 * Checks the centres, frames and time systems of a CCSDS message as it is parsed. Those that are accepted are handed on under
 * names that Orekit resolves without its data folder.
 */
final class CcsdsNames {
    /** These differ by 0.02", or 0.4 m in a low orbit, which a fit takes up as a turn of the whole orbit. */
    private static final String J2000_AXES = "EME ?2000|J2000|ICRF ?\\d?|GCRF ?\\d?";

    private CcsdsNames() {}

    /** An attitude is the same about any centre, so only an orbit's must be Mars. */
    static ParseToken checked(Path file, ParseToken token, boolean ofOrbit) {
        if (token.getType() != TokenType.ENTRY || token.getRawContent() == null) {
            return token;
        }
        return switch (token.getName()) {
            case "CENTER_NAME" ->
                as(
                        ofOrbit
                                ? require(file, token, "MARS( BARYCENT(ER|RE))?|4|499", "Mars or its barycentre")
                                : token,
                        "MARS BARYCENTER");
            case "REF_FRAME" -> as(require(file, token, J2000_AXES, "EME2000 or ICRF"), "EME2000");
            case "REF_FRAME_A", "REF_FRAME_B" ->
                value(token).startsWith("SC BODY")
                        ? as(token, "SC_BODY_1")
                        : as(require(file, token, J2000_AXES, "SC_BODY, EME2000 or ICRF"), "EME2000");
            // Angles, rates and covariances are not used.
            case "REFERENCE_FRAME", "COV_REF_FRAME" -> as(token, "EME2000");
            case "TIME_SYSTEM" ->
                require(file, token, "UTC|TAI|TT|GPS|TDB|TCB|TCG", "UTC, TAI, TT, GPS, TDB, TCB or TCG");
            default -> token;
        };
    }

    private static String value(ParseToken token) {
        return token.getRawContent().strip().toUpperCase(Locale.ROOT).replaceAll("[_\\s]+", " ");
    }

    private static ParseToken require(Path file, ParseToken token, String pattern, String inWords) {
        if (!value(token).matches(pattern)) {
            throw new InputException(
                    file,
                    token.getLineNumber(),
                    token.getName() + " must be " + inWords + ", not "
                            + Names.quote(token.getRawContent().strip()));
        }
        return token;
    }

    private static ParseToken as(ParseToken token, String content) {
        return new ParseToken(
                token.getType(),
                token.getName(),
                content,
                token.getUnits(),
                token.getLineNumber(),
                token.getFileName());
    }
}
