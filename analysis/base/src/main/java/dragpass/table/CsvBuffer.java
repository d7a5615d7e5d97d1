package dragpass.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Growing bytes, with a number format that allocates nothing: a campaign's tables hold millions of cells. */
final class CsvBuffer {
    private static final int DIGITS = 9;
    private static final int LONGEST_NUMBER = 24;
    /** Digits are peeled off a fixed-point number with this many binary places, since Java's quick compiler divides slowly. */
    private static final int PLACES = 57;

    private static final long FRACTION = (1L << PLACES) - 1;
    private static final long PER_LEADING_DIGIT = (1L << PLACES) / 100_000_000 + 1;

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
        if (magnitude < 1e15 && (magnitude >= 1e9 || magnitude == (int) magnitude)) {
            whole(Math.round(magnitude));
            return;
        }
        // The factor is log₁₀ 2 in 20 binary places. Java's quick compiler makes a call of every floor and round.
        int exponent = (Math.getExponent(magnitude) * 315_653) >> 20;
        if (Math.abs(exponent) > 200) {
            BigDecimal rounded = new BigDecimal(magnitude, new MathContext(DIGITS));
            exponent = rounded.precision() - rounded.scale() - 1;
            significand(rounded.scaleByPowerOfTen(DIGITS - 1 - exponent).intValue(), exponent);
            return;
        }
        double scaled = PowersOfTen.scale(magnitude, DIGITS - 1 - exponent) + 0.5;
        while (scaled >= 1e9) {
            exponent++;
            scaled = PowersOfTen.scale(magnitude, DIGITS - 1 - exponent) + 0.5;
        }
        significand((int) scaled, exponent);
    }

    private void significand(int nineDigits, int exponent) {
        byte[] out = bytes;
        int at = size;
        boolean plain = exponent >= -4 && exponent < DIGITS;
        int beforePoint = plain ? exponent + 1 : 1;
        if (beforePoint <= 0) {
            out[at++] = '0';
            out[at++] = '.';
            for (int i = beforePoint; i < 0; i++) {
                out[at++] = '0';
            }
        }
        int last = digits(nineDigits, out, at, beforePoint);
        while (out[last] == '0') {
            last--;
        }
        size = out[last] == '.' ? last : last + 1;
        if (!plain) {
            bytes[size++] = 'e';
            if (exponent < 0) {
                bytes[size++] = '-';
            }
            whole(Math.abs(exponent));
        }
    }

    /** With the point after so many of them, if that is more than none. Returns the place of the last character. */
    private static int digits(int nineDigits, byte[] out, int first, int beforePoint) {
        long fixed = nineDigits * PER_LEADING_DIGIT;
        int at = first;
        for (int k = 1; k <= DIGITS; k++) {
            out[at++] = (byte) ('0' + (int) (fixed >>> PLACES));
            fixed = (fixed & FRACTION) * 10;
            if (k == beforePoint) {
                out[at++] = '.';
            }
        }
        return at - 1;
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
