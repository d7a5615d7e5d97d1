package dragpass.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Growing bytes, with a number format that allocates nothing: a campaign's tables hold millions of cells. */
final class CsvBuffer {
    private static final int DIGITS = 9;
    private static final int LONGEST_NUMBER = 24;
    private static final double LOG10_OF_2 = Math.log10(2);

    private final byte[] digits = new byte[LONGEST_NUMBER];
    private byte[] bytes;
    private int size;

    CsvBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    void put(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    void bytes(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    void number(double value) {
        if (!Double.isFinite(value)) {
            return;
        }
        reserve(LONGEST_NUMBER);
        if (value < 0) {
            bytes[size++] = '-';
        }
        double magnitude = Math.abs(value);
        if (magnitude < 1e15 && (magnitude >= 1e9 || magnitude == Math.rint(magnitude))) {
            whole(Math.round(magnitude));
            return;
        }
        int exponent = (int) Math.floor(Math.getExponent(magnitude) * LOG10_OF_2);
        if (Math.abs(exponent) > 200) {
            BigDecimal rounded = new BigDecimal(magnitude, new MathContext(DIGITS));
            exponent = rounded.precision() - rounded.scale() - 1;
            significand(rounded.scaleByPowerOfTen(DIGITS - 1 - exponent).intValue(), exponent);
            return;
        }
        long scaled = Math.round(PowersOfTen.scale(magnitude, DIGITS - 1 - exponent));
        while (scaled >= 1_000_000_000L) {
            exponent++;
            scaled = Math.round(PowersOfTen.scale(magnitude, DIGITS - 1 - exponent));
        }
        significand((int) scaled, exponent);
    }

    private void significand(int nineDigits, int exponent) {
        int rest = nineDigits;
        for (int i = DIGITS - 1; i >= 0; i--) {
            // Division by ten as a multiplication, which Java's quick compiler does not find for itself.
            int tens = (int) ((rest * 0xCCCCCCCDL) >>> 35);
            digits[i] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        int count = DIGITS;
        while (digits[count - 1] == '0') {
            count--;
        }
        boolean plain = exponent >= -4 && exponent < DIGITS;
        int beforePoint = plain ? exponent + 1 : 1;
        if (beforePoint <= 0) {
            bytes[size++] = '0';
            bytes[size++] = '.';
            for (int i = beforePoint; i < 0; i++) {
                bytes[size++] = '0';
            }
        }
        for (int i = 0; i < Math.max(count, beforePoint); i++) {
            if (i > 0 && i == beforePoint) {
                bytes[size++] = '.';
            }
            bytes[size++] = digits[i];
        }
        if (!plain) {
            bytes[size++] = 'e';
            if (exponent < 0) {
                bytes[size++] = '-';
            }
            whole(Math.abs(exponent));
        }
    }

    private void whole(long value) {
        int count = 0;
        long rest = value;
        do {
            digits[count++] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        while (count > 0) {
            bytes[size++] = digits[--count];
        }
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }
}
