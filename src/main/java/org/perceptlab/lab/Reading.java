package org.perceptlab.lab;

import org.jspecify.annotations.Nullable;

/**
 * The value of a key number in one result.
 *
 * @param value a finite Double, a String or a Boolean; null where it is undefined
 * @param error the standard error, or NaN
 * @param remark for people: the full wording of a String value, or why the value is undefined
 */
public record Reading(Quantity quantity, @Nullable Object value, double error, String remark) {
    /** The value with its error and unit, for people. */
    public String text() {
        if (value instanceof Double number) {
            String digits = number == Math.rint(number) && Math.abs(number) < 1e12
                    ? Numbers.exact(number)
                    : Numbers.brief(number);
            String spread = Double.isFinite(error) ? " ± " + Numbers.brief(error, 2) : "";
            return (digits + spread + " " + quantity.unit()).strip();
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        if (value == null) {
            return remark.isEmpty() ? "undefined" : "undefined: " + remark;
        }
        return remark.isEmpty() ? value.toString() : remark;
    }
}
