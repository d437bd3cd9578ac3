package org.perceptlab.data;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell read as a number, by itself.
 *
 * @param mark its decimal mark; unknown for a whole number
 * @param twoWays whether the mark could as well part thousands, as in 1,234; the value takes it as decimal
 */
record WrittenNumber(double value, DecimalMark mark, boolean twoWays) {
    private static final int LONGEST = 400;
    /** Larger numbers are nobody's measurement, and their squares would overflow. */
    private static final double LARGEST = 1e100;

    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    // Without a decimal comma, 123.867.465 is what a spreadsheet makes of a misread decimal point.
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d*");
    private static final Pattern SPACE_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’]\\d{3})+([.,]\\d*)?");

    /** Null if the cell is no number. Of a list of key presses, such as [0.5, 0.7], the first counts. */
    static @Nullable WrittenNumber of(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        if (cell.charAt(0) == '[' && cell.endsWith("]")) {
            int comma = cell.indexOf(',');
            WrittenNumber first = plain(
                    cell.substring(1, comma < 0 ? cell.length() - 1 : comma).strip());
            return first == null ? null : new WrittenNumber(first.value, DecimalMark.UNKNOWN, false);
        }
        if (cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return null;
        }
        WrittenNumber number = plain(cell);
        return number != null ? number : grouped(inAscii(cell));
    }

    private static String inAscii(String cell) {
        char[] chars = cell.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            boolean fullWidth = chars[i] >= '＋' && chars[i] <= '９';
            chars[i] = fullWidth ? (char) (chars[i] - '０' + '0') : chars[i] == '−' ? '-' : chars[i];
        }
        return new String(chars);
    }

    private static @Nullable WrittenNumber grouped(String cell) {
        WrittenNumber number = plain(cell);
        if (number != null) {
            return number;
        }
        String digits;
        if (COMMA_GROUPS.matcher(cell).matches()) {
            digits = cell.replace(",", "") + (cell.contains(".") ? "" : ".");
        } else if (POINT_GROUPS.matcher(cell).matches()) {
            digits = cell.replace(".", "");
        } else if (SPACE_GROUPS.matcher(cell).matches()) {
            digits = cell.replaceAll("[\\h'’]", "");
        } else {
            return null;
        }
        return plain(digits);
    }

    /** A sign, digits with at most one mark, and an exponent. Scanned by hand, as millions of cells come here. */
    private static @Nullable WrittenNumber plain(String cell) {
        int end = cell.length();
        int start = afterSign(cell, 0);
        int markAt = afterDigits(cell, start);
        boolean marked = markAt < end && (cell.charAt(markAt) == '.' || cell.charAt(markAt) == ',');
        int exponentAt = marked ? afterDigits(cell, markAt + 1) : markAt;
        if (end > LONGEST || exponentAt - start == (marked ? 1 : 0)) {
            return null;
        }
        if (exponentAt < end) {
            int digitsAt = afterSign(cell, exponentAt + 1);
            if ("eE".indexOf(cell.charAt(exponentAt)) < 0 || digitsAt == end || afterDigits(cell, digitsAt) < end) {
                return null;
            }
        }
        DecimalMark mark =
                !marked ? DecimalMark.UNKNOWN : cell.charAt(markAt) == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
        double value = NumberInput.parseDouble(mark == DecimalMark.COMMA ? cell.replace(',', '.') : cell, true);
        boolean twoWays = marked
                && exponentAt == end
                && end - markAt == 4
                && markAt > start
                && markAt - start <= 3
                && cell.charAt(start) != '0';
        return Math.abs(value) <= LARGEST ? new WrittenNumber(value, mark, twoWays) : null;
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
