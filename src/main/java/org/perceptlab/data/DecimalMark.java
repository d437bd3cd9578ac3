package org.perceptlab.data;

/** What parts a number's whole from its fraction. */
enum DecimalMark {
    POINT,
    COMMA,
    UNKNOWN
}
