package org.perceptlab.data.table;

/** What parts a number's whole from its fraction. */
enum DecimalMark {
    POINT,
    COMMA,
    UNKNOWN
}
