package dragpass.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Growing bytes, with a number format that allocates nothing: a campaign's tables hold millions of cells. */
final class CsvBuffer {
    private static final int DIGITS = 9;
    private static final int LONGEST_NUMBER = 24;
    /** The characters of 000 to 999, one after another. */
    private static final byte[] TRIPLES = triples();

    private final byte[] digits = new byte[LONGEST_NUMBER];
    private byte[] bytes;
    private int size;

    CsvBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    private static byte[] triples() {
        byte[] triples = new byte[3000];
        for (int i = 0; i < 1000; i++) {
            triples[3 * i] = (byte) ('0' + i / 100);
            triples[3 * i + 1] = (byte) ('0' + i / 10 % 10);
            triples[3 * i + 2] = (byte) ('0' + i % 10);
        }
        return triples;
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
            out[at] = '.';
            for (int i = beforePoint; i < 0; i++) {
                out[++at] = '0';
            }
        }
        // The digits go one place to the right, and those before the point then move into the gap.
        int thousands = nineDigits / 1000;
        int millions = thousands / 1000;
        triple(millions, at + 1);
        triple(thousands - 1000 * millions, at + 4);
        triple(nineDigits - 1000 * thousands, at + 7);
        if (beforePoint > 0) {
            for (int i = at; i < at + beforePoint; i++) {
                out[i] = out[i + 1];
            }
            out[at + beforePoint] = '.';
        }
        int last = at + DIGITS;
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

    private void triple(int value, int at) {
        bytes[at] = TRIPLES[3 * value];
        bytes[at + 1] = TRIPLES[3 * value + 1];
        bytes[at + 2] = TRIPLES[3 * value + 2];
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
