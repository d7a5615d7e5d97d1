package dragpass.table;

import static dragpass.table.FileBytes.startsWith;

import dragpass.files.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads text in whichever encoding an editor or a spreadsheet saved it. */
public final class TextFile {

    private static final char REPLACEMENT = '\uFFFD';
    private static final int SNIFFED_BYTES = 512;

    private TextFile() {}

    /** The file's text, without a byte-order mark and with every line ended by a line feed alone. */
    public static String read(Path file, int limitMegabytes) {
        return read(file, limitMegabytes, notice -> {});
    }

    /** The same, for a file whose words are shown to the user, who is told if its encoding had to be assumed. */
    public static String read(Path file, int limitMegabytes, Consumer<String> notices) {
        return text(file, FileBytes.read(file, limitMegabytes), notices);
    }

    /** As {@link #read}. Plain ASCII, which nearly every table is, is taken in a single sweep. */
    static char[] characters(Path file, byte[] bytes) {
        char[] plain = new char[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            byte next = bytes[i];
            if (next < ' ' && next != '\n' && next != '\t') {
                return text(file, bytes, notice -> {}).toCharArray();
            }
            plain[i] = (char) next;
        }
        return plain;
    }

    private static String text(Path file, byte[] bytes, Consumer<String> notices) {
        String text = decode(file, bytes, notices);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "is not a text file, or is damaged: it holds zero bytes");
        }
        // Joined files have a mark at each join, and DOS tools end a file with control-Z.
        if (text.indexOf('\uFEFF') >= 0 || text.endsWith("\u001A")) {
            text = text.replace("\uFEFF", "").replace("\u001A", "");
        }
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String decode(Path file, byte[] bytes, Consumer<String> notices) {
        if (FileBytes.isZip(bytes)) {
            throw new InputException(
                    file, "is a workbook or a zip file, where text is needed; save it as text, or unpack it");
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    file,
                    "is a workbook in the old .xls format, or has a password; save it as .xlsx or CSV without one");
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZeroFrom(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZeroFrom(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return utf8.indexOf(REPLACEMENT) < 0 ? utf8 : withWindows1252(bytes, notices);
    }

    /** UTF-8 wherever it is valid, since a file that two editors have touched can hold both. */
    private static String withWindows1252(byte[] bytes, Consumer<String> notices) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean assumed = false;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
            assumed = true;
        }
        if (assumed) {
            notices.accept(
                    "it is not UTF-8, and was read as Windows-1252; if its letters look wrong, save it as UTF-8");
        }
        return out.flip().toString();
    }

    /** UTF-16 without a mark: in Latin text, every other byte is zero. */
    private static boolean mostlyZeroFrom(byte[] bytes, int first) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int zeros = 0;
        for (int i = first; i < length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return 4 * zeros > length;
    }
}
